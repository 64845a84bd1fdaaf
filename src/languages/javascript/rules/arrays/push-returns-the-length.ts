import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { isDiscarded, methodCall } from "../../lookups/calls.ts";
import { acrossSides, oneWay, type Sides, wordAt } from "../../lookups/edits.ts";
import { isObject, kindOf } from "../../lookups/values.ts";
import { mdn, quoted, sentences } from "../../lookups/wording.ts";

function sidesAt(node: SyntaxNode, throws: boolean): Sides | undefined {
  const call = methodCall(node, "push", "concat");
  const spot = wordAt(call?.name, "concat", "push");
  if (!call || !spot || call.values.length !== 1 || isObject(call.values[0]) || kindOf(call.receiver) === "string")
    return undefined;
  // The trap is to use what `push` gives, or to drop what `concat` gives.
  if (spot.isFirst !== isDiscarded(node) || node.parent?.type === "arrow_function") return undefined;
  return {
    ...spot,
    first: `\`concat\` returns a new array with ${quoted(call.values[0])} at its end${isDiscarded(node) ? ", which is dropped" : ""}, and leaves ${quoted(call.receiver)} as it was.`,
    second: sentences(
      `\`push\` adds ${quoted(call.values[0])} to ${quoted(call.receiver)} itself${isDiscarded(node) ? "" : ", and returns the new length, not the array"}.`,
      throws && "A number has no array methods, so calling one on it throws.",
    ),
  };
}

export const rule: Rule = {
  title: "`push` returns a length",
  text: "`push` changes the array and returns its new length. `concat` changes nothing and returns a new array.",
  link: mdn("Global_Objects/Array/push#return_value"),
  terms: ["push", "concat"],
  panic: /is not a function/,
  sharesPanic: true,
  edits: [
    oneWay("call_expression", "other-output", (node) => acrossSides(sidesAt(node, false)), [
      "console.log([4].push(5));",
      "concat",
    ]),
    oneWay("call_expression", "runs", (node) => acrossSides(sidesAt(node, true)), [
      "const laps = [4].push(5);\nlaps.push(6);",
      "concat",
    ]),
  ],
};
