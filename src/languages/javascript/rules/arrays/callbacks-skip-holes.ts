import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, calleeOf, methodCall } from "../../lookups/calls.ts";
import { oneWay, wrap } from "../../lookups/edits.ts";
import { originOf } from "../../lookups/values.ts";
import { mdn, quoted } from "../../lookups/wording.ts";

function change(node: SyntaxNode): Change | undefined {
  const call = methodCall(node, "map", "forEach", "filter", "every", "some", "reduce");
  const list = call && originOf(call.receiver);
  const isEmpty = calleeOf(list) === "Array" && argumentsOf(list).length === 1;
  if (!call || !list || !(isEmpty || (list.type === "array" && /[[,]\s*,/.test(list.text)))) return undefined;
  return {
    replacements: wrap(call.receiver, "[...", "]"),
    before: `${quoted(list)} has ${isEmpty ? "a length but no elements, only holes" : "holes"}, and ${quoted(call.name)} never calls its function for a hole.`,
    after: `Spreading turns each hole of ${quoted(list)} into a real \`undefined\`, so ${quoted(call.name)} visits every index.`,
  };
}

export const rule: Rule = {
  title: "`map`, `forEach` and `filter` skip holes",
  text: "A hole is an index with no element, which is not the same as `undefined`. `map`, `forEach`, `filter`, `some`, `every` and `reduce` pass over holes.",
  link: mdn("Global_Objects/Array#array_methods_and_empty_slots"),
  terms: ["hole", "sparse", "empty slot"],
  edits: [oneWay("call_expression", "other-output", change, ["console.log(Array(2).map(() => 1)[0]);", "[...Array"])],
};
