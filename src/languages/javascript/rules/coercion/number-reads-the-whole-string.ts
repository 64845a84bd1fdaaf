import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { calleeOf } from "../../lookups/calls.ts";
import { storyOf, toldSides } from "../../lookups/coercion.ts";
import { oneWay, type Sides, twoWays } from "../../lookups/edits.ts";
import { mdn } from "../../lookups/wording.ts";

function sidesAt(node: SyntaxNode): Sides | undefined {
  return toldSides(node, "Number", calleeOf(node) === "parseFloat" ? "parseFloat" : "parseInt");
}

function fromUnary(node: SyntaxNode): Change | undefined {
  const operand = field(node, "argument");
  const [before, after] = field(node, "operator")?.text === "+" ? [storyOf(node), storyOf(node, "parseInt")] : [];
  return operand && before && after
    ? { replacements: [replace(node, `parseInt(${operand.text})`)], before, after }
    : undefined;
}

export const rule: Rule = {
  title: "`Number` converts, and `parseInt` reads digits",
  text: "`Number` and a unary `+` convert the whole value, and make 0 of `null` and of a blank string. `parseInt` and `parseFloat` turn the value into a string, and read as far as it looks like a number.",
  link: mdn("Global_Objects/parseInt"),
  terms: ["parseInt", "parseFloat", "Number(", "unary"],
  edits: [
    ...twoWays("call_expression", "other-output", sidesAt, ['console.log(Number("30px"));', "Number", "parseInt"]),
    oneWay("unary_expression", "other-output", fromUnary, ['console.log(+"");', "parseInt"]),
  ],
};
