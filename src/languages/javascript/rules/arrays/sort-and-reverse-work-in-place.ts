import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { isDiscarded, methodCall } from "../../lookups/calls.ts";
import { type Sides, twoWays, wordAt } from "../../lookups/edits.ts";
import { mdn, quoted } from "../../lookups/wording.ts";

function sidesAt(node: SyntaxNode): Sides | undefined {
  const call = methodCall(node, "sort", "toSorted", "reverse", "toReversed");
  const [inPlace, copying] = /sort/i.test(call?.name.text ?? "") ? ["sort", "toSorted"] : ["reverse", "toReversed"];
  const spot = wordAt(call?.name, inPlace, copying);
  if (!spot || call?.receiver.type !== "identifier" || (spot.isFirst && isDiscarded(node))) return undefined;
  return {
    ...spot,
    first: `${quoted(inPlace)} reorders ${quoted(call.receiver)} itself, and returns that same array, not a copy.`,
    second: `${quoted(copying)} returns a new array, and leaves ${quoted(call.receiver)} as it was.`,
  };
}

export const rule: Rule = {
  title: "`sort` and `reverse` change the array itself",
  text: "`sort` and `reverse` work in place and return the same array. `toSorted` and `toReversed` return a new one.",
  link: mdn("Global_Objects/Array#copying_methods_and_mutating_methods"),
  terms: ["in place", "in-place", "mutat", "original array"],
  edits: twoWays("call_expression", "other-output", sidesAt, [
    "const laps = [1, 2];\nconst back = laps.reverse();\nconsole.log(laps);",
    ".reverse",
    ".toReversed",
  ]),
};
