import type { Fault } from "../../../language.ts";
import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, isOnLine, type SyntaxNode } from "../../../syntax.ts";
import { staticType } from "../../lookups/static-types.ts";
import { type Mend, mendingEdit, quoted } from "../../lookups/two-sides.ts";
import { isNumber, shapeOf } from "../../lookups/type-definitions.ts";

function zeroToCompare(root: SyntaxNode, type: string | undefined): string | undefined {
  if (isNumber(root, type)) return "0";
  if (type === "string") return '""';
  return type === "error" || shapeOf(root, type) === "pointer" ? "nil" : undefined;
}

function compare({ line }: Fault, root: SyntaxNode): Mend | undefined {
  const condition = root
    .descendantsOfType("if_statement")
    .map((statement) => field(statement, "condition"))
    .find((node) => node && isOnLine(node, line));
  const type = staticType(condition);
  const zero = zeroToCompare(root, type);
  if (!condition || !zero) return undefined;
  const test = `${condition.text} != ${zero}`;
  return {
    replacements: [replace(condition, test)],
    sound: `The condition ${quoted(test)} is a comparison, which gives a boolean.`,
    broken: `The condition ${quoted(condition)} is not a boolean, and Go does not compare it with ${quoted(zero)} for you.`,
  };
}

export const rule: Rule = {
  title: "A condition must be a boolean",
  text: "Go has no truthy values: the condition of an `if` or a `for` must have a boolean type. Write the comparison out.",
  link: "https://go.dev/ref/spec#If_statements",
  terms: ["truthy", "non-boolean"],
  error: { codes: ["InvalidCond"] },
  example: "n := 1\nif n {\nfmt.Println(n)\n}",
  edits: [mendingEdit({ code: "n := 1\nif n {\nfmt.Println(n)\n}", becomes: "n != 0" }, compare)],
};
