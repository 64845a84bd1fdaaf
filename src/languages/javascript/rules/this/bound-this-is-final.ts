import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { methodCall } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { originOf } from "../../lookups/values.ts";
import { mdn, quoted } from "../../lookups/wording.ts";

function change(node: SyntaxNode): Change | undefined {
  const call = methodCall(node, "call", "apply", "bind");
  const first = call && methodCall(originOf(call.receiver), "bind");
  if (!call?.values[0] || first?.values.length !== 1) return undefined;
  return {
    replacements: [replace(call.receiver, first.receiver.text)],
    before: `${quoted(call.receiver)} is already bound to ${quoted(first.values[0])}, and that is final: ${quoted(call.name)} can't give it another \`this\`.`,
    after: `${quoted(first.receiver)} itself is not bound, so ${quoted(call.name)} makes ${quoted(call.values[0])} its \`this\`.`,
  };
}

export const rule: Rule = {
  title: "A bound `this` can't be changed",
  text: "A function that `bind` made ignores the `this` of any later `call`, `apply` or `bind`.",
  link: mdn("Global_Objects/Function/bind#description"),
  terms: ["bind", "bound"],
  edits: [
    oneWay("call_expression", "other-output", change, [
      "function id() { return this.n; }\nconst one = id.bind({ n: 1 });\nconsole.log(one.call({ n: 2 }));",
      "id.call",
    ]),
  ],
};
