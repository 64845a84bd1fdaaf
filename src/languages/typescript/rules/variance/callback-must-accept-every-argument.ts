import { quoted } from "../../../javascript/lookups/wording.ts";
import { nodesOf } from "../../../javascript/names.ts";
import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { annotationOf, declaredName } from "../../lookups/declarations.ts";
import { type Complaint, mending } from "../../lookups/errors.ts";

function change(root: SyntaxNode, { fault }: Complaint): Change | undefined {
  const [, own, lines = ""] =
    /Types of parameters '(\w+)' and '\w+' are incompatible\.\n(.*)/.exec(fault.message) ?? [];
  const wide = /[Tt]ype '(.*?)'/.exec(lines)?.[1];
  const types = nodesOf(root, "required_parameter").flatMap(
    (each) => (declaredName(each) === own && each.parent?.parent?.type !== "function_type" && annotationOf(each)) || [],
  );
  const narrow = types.find(({ text }) => text !== wide);
  if (!wide || !narrow) return undefined;
  return {
    replacements: [replace(narrow, wide)],
    before: `The function will be called with any ${quoted(wide)}, but its parameter ${quoted(own)} accepts only ${quoted(narrow)}.`,
    after: `${quoted(own)} accepts ${quoted(wide)}, which is all that the function can be called with.`,
  };
}

export const rule: Rule = {
  title: "A function must accept all that it may be given",
  text: "One function can stand in for another if its parameters are the same or wider. A narrower parameter is an error in strict mode.",
  link: "https://www.typescriptlang.org/tsconfig/#strictFunctionTypes",
  terms: ["varian", "contravarian", "parameter"],
  error: { codes: ["TS2322", "TS2345"], message: /Types of parameters/ },
  edits: [
    mending("program", change, [
      "const put: (item: string | number) => void = (word: string) => {};",
      "word: string | number",
    ]),
  ],
};
