import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { isShown } from "../../lookups/calls.ts";
import { toldSides } from "../../lookups/coercion.ts";
import { type Sides, twoWays } from "../../lookups/edits.ts";
import { mdn } from "../../lookups/wording.ts";

function sidesAt(node: SyntaxNode): Sides | undefined {
  const isChained =
    node.parent?.type === "binary_expression" || node.namedChildren.some(({ type }) => type === "binary_expression");
  return !isChained && isShown(node) ? toldSides(node, "&&", "||") : undefined;
}

export const rule: Rule = {
  title: "`&&` and `||` give an operand, not a boolean",
  text: "`a && b` gives `a` if that is falsy, and else `b`. `a || b` gives `a` if that is truthy, and else `b`.",
  link: mdn("Operators/Logical_AND"),
  terms: ["&&", "||", "short-circuit", "logical"],
  edits: twoWays("binary_expression", "other-output", sidesAt, ['console.log(3 && "tea");', "&&", "||"]),
};
