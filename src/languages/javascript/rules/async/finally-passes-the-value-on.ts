import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { methodCall } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { mdn } from "../../lookups/wording.ts";

function change(node: SyntaxNode): Change | undefined {
  const call = methodCall(node, "finally");
  if (
    !call ||
    methodCall(node.parent?.parent, "then")?.receiver.id !== node.id ||
    /\b(reject|throw)\b/.test(node.tree.rootNode.text)
  )
    return undefined;
  return {
    replacements: [replace(call.name, "then")],
    before:
      "The callback of `finally` gets no argument, and what it returns is ignored, so the next `then` gets the value from before it.",
    after:
      "Each `then` gets the value before it, and passes on whatever its own callback returns, which is `undefined` if it returns nothing.",
  };
}

export const rule: Rule = {
  title: "A promise's `finally` passes the value on",
  text: "`finally` neither sees nor changes a promise's value, unless its callback throws or rejects.",
  link: mdn("Global_Objects/Promise/finally"),
  terms: ["finally"],
  edits: [
    oneWay("call_expression", "other-output", change, [
      "Promise.resolve(1).finally(() => 2).then(console.log);",
      ".then(() => 2)",
    ]),
  ],
};
