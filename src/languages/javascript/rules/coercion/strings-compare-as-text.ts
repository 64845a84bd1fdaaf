import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { storyOf, worked } from "../../lookups/coercion.ts";
import { oneWay, wrap } from "../../lookups/edits.ts";
import { kindOf } from "../../lookups/values.ts";
import { mdn, quoted } from "../../lookups/wording.ts";

function change(node: SyntaxNode): Change | undefined {
  const [left, right] = [field(node, "left"), field(node, "right")];
  const isDigits = (side: SyntaxNode | undefined): boolean =>
    kindOf(side) === "string" && /^\d+$/.test(`${worked(side)?.value}`);
  const before =
    /^[<>]=?$/.test(field(node, "operator")?.text ?? "") && isDigits(left) && isDigits(right) && storyOf(node);
  if (!left || !before) return undefined;
  const after = `${quoted(`Number(${left.text})`)} is a number, so ${quoted(right)} is converted too and the two are compared as numbers.`;
  return { replacements: wrap(left, "Number("), before, after };
}

export const rule: Rule = {
  title: "Two strings compare as text",
  text: "`<` and `>` compare two strings a character at a time, even if both hold digits. If either side is a number, they compare numbers.",
  link: mdn("Operators/Less_than"),
  terms: ["lexicograph", "alphabetic", "compar"],
  edits: [oneWay("binary_expression", "other-output", change, ['console.log("12" < "8");', 'Number("12")'])],
};
