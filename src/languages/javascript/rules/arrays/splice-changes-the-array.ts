import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { methodCall } from "../../lookups/calls.ts";
import { worked } from "../../lookups/coercion.ts";
import { type Sides, twoWays, wordAt } from "../../lookups/edits.ts";
import { kindOf } from "../../lookups/values.ts";
import { mdn, quoted } from "../../lookups/wording.ts";

function sidesAt(node: SyntaxNode): Sides | undefined {
  const call = methodCall(node, "slice", "splice");
  const spot = wordAt(call?.name, "slice", "splice");
  const [from, to] = call?.values.map((value) => worked(value)?.value) ?? [];
  if (
    !call ||
    !spot ||
    kindOf(call.receiver) !== "array" ||
    call.values.length > 2 ||
    call.values.some((value) => !/^\d+$/.test(value.text)) ||
    from === undefined
  )
    return undefined;
  return {
    ...spot,
    first: `\`slice\` returns a copy of the elements from index ${from} ${to === undefined ? "on" : `up to, but not including, index ${to}`}, and leaves ${quoted(call.receiver)} as it was.`,
    second: `\`splice\` takes ${to === undefined ? "all the elements" : to === 1 ? "one element" : `up to ${to} elements`} out of ${quoted(call.receiver)} itself, starting at index ${from}, and returns what it took out as an array.`,
  };
}

export const rule: Rule = {
  title: "`slice` copies, and `splice` cuts",
  text: "`slice(start, end)` returns a copy of a part. `splice(start, count)` removes a part from the array itself, and returns that.",
  link: mdn("Global_Objects/Array/splice"),
  terms: ["splice"],
  everyday: true,
  edits: twoWays("call_expression", "other-output", sidesAt, [
    "const laps = [4, 5, 6];\nlaps.slice(1, 2);\nconsole.log(laps);",
    ".slice",
    ".splice",
  ]),
};
