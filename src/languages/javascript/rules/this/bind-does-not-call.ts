import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { isDiscarded, methodCall } from "../../lookups/calls.ts";
import { type Sides, twoWays, wordAt } from "../../lookups/edits.ts";
import { mdn, quoted } from "../../lookups/wording.ts";

function sidesAt(node: SyntaxNode): Sides | undefined {
  const call = methodCall(node, "call", "bind");
  const spot = wordAt(call?.name, "call", "bind");
  if (!call || !spot || !isDiscarded(node) || !call.values[0]) return undefined;
  return {
    ...spot,
    first: `\`call\` runs ${quoted(call.receiver)} at once, with ${quoted(call.values[0])} for its \`this\`.`,
    second: `\`bind\` does not run ${quoted(call.receiver)}. It only returns a new function, and that one is never called.`,
  };
}

export const rule: Rule = {
  title: "`call` runs a function, and `bind` only makes one",
  text: "`call` and `apply` run a function with a given `this`. `bind` returns a new function, to be called later.",
  link: mdn("Global_Objects/Function/bind"),
  terms: ["bind"],
  everyday: true,
  edits: twoWays("call_expression", "other-output", sidesAt, [
    "function show() { console.log(this.id); }\nshow.call({ id: 7 });",
    ".call",
    ".bind",
  ]),
};
