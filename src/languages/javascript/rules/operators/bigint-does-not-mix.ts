import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { isShown } from "../../lookups/calls.ts";
import { oneWay, wrap } from "../../lookups/edits.ts";
import { kindOf } from "../../lookups/values.ts";
import { mdn, quoted } from "../../lookups/wording.ts";

function change(node: SyntaxNode): Change | undefined {
  const sides = [field(node, "left"), field(node, "right")];
  const [big, small] = ["bigint", "number"].map((kind) => sides.find((side) => kindOf(side) === kind));
  if (!big || !small) return undefined;
  const operator = field(node, "operator")?.text;
  return {
    replacements: wrap(small, "BigInt("),
    before: `${quoted(big)} is a BigInt and ${quoted(small)} is a number, and arithmetic converts neither to the other.`,
    after: `With ${quoted(small)} converted, both sides are BigInts. So is the result${operator === "/" ? ", which loses its fraction" : ""}${isShown(node) ? ", and it is printed with an `n`" : ""}.`,
  };
}

export const rule: Rule = {
  title: "BigInts and numbers do not mix",
  text: "Arithmetic on a BigInt and a number throws a `TypeError`, since either conversion could lose precision.",
  link: mdn("Errors/Cant_convert_BigInt_to_number"),
  terms: ["bigint"],
  panic: /Cannot mix BigInt/,
  edits: [oneWay("binary_expression", "runs", change, ["console.log(4n * 2);", "BigInt(2)"])],
};
