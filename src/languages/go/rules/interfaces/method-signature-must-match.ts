import type { Fault } from "../../../language.ts";
import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { methodNamed } from "../../lookups/members.ts";
import { mismatchOf } from "../../lookups/mismatches.ts";
import { type Mend, mendingEdit, quoted } from "../../lookups/two-sides.ts";
import { isSameType, structureOf } from "../../lookups/type-definitions.ts";

function matchResult(fault: Fault, root: SyntaxNode): Mend | undefined {
  const { has, wants } = mismatchOf(fault) ?? {};
  const name = /wrong type for method (\w+)/.exec(fault.message)?.[1] ?? "";
  const listed = structureOf(root, wants)?.namedChildren.find((each) => field(each, "name")?.text === name);
  const [own, asked] = [field(methodNamed(root, has, name), "result"), field(listed, "result")];
  if (!own || !asked || isSameType(own.text, asked.text)) return undefined;
  return {
    replacements: [replace(own, asked.text)],
    sound: `${quoted(name)} is declared to return ${quoted(asked)}, exactly as ${quoted(wants)} lists it, so ${quoted(has)} implements that.`,
    broken: `The ${quoted(name)} of ${quoted(has)} returns ${quoted(own)}, and ${quoted(wants)} asks for one that returns exactly ${quoted(asked)}.`,
  };
}

export const rule: Rule = {
  title: "A method must match its signature exactly",
  text: "To implement an interface, a method needs identical parameter and result types. A result that merely implements the listed one, or is assignable to it, does not count.",
  link: "https://go.dev/doc/faq#covariant_types",
  terms: ["signature", "covarian", "wrong type for method"],
  error: {
    codes: ["InvalidIfaceAssign", "InvalidConversion", "InvalidTypeArg", "CannotInferTypeArgs"],
    message: /wrong type for method/,
  },
  example:
    "type getter interface{ get() any }\ntype box struct{}\nfunc (box) get() int { return 1 }\nvar _ getter = box{}",
  edits: [
    mendingEdit(
      {
        code: "type getter interface{ get() any }\ntype box struct{}\nfunc (box) get() int { return 1 }\nvar _ getter = box{}",
        becomes: "(box) get() any",
      },
      matchResult,
    ),
  ],
};
