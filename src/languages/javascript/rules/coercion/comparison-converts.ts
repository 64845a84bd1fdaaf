import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { toldSides } from "../../lookups/coercion.ts";
import { type Sides, twoWays } from "../../lookups/edits.ts";
import { kindOf } from "../../lookups/values.ts";
import { mdn } from "../../lookups/wording.ts";

function sidesAt(node: SyntaxNode): Sides | undefined {
  const word = field(node, "operator")?.text ?? "";
  const isNull = ["left", "right"].some((side) => kindOf(field(node, side)) === "null");
  return isNull ? toldSides(node, word === "<=" ? "<=" : ">=", word === ">" || word === "<" ? word : "==") : undefined;
}

export const rule: Rule = {
  title: "`>=` is not `>` or `==`",
  text: "`<`, `>`, `<=` and `>=` convert `null` to 0. `==` has a rule of its own, by which `null` equals only itself and `undefined`.",
  link: mdn("Operators/Greater_than_or_equal"),
  terms: ["null", "relational"],
  edits: twoWays("binary_expression", "other-output", sidesAt, ["console.log(null >= 0);", ">=", "=="]),
};
