import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { methodCall } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { mdn } from "../../lookups/wording.ts";
import { hasWord, nodesOf } from "../../names.ts";

function change(node: SyntaxNode): Change | undefined {
  const handler = methodCall(node, "catch");
  const next = methodCall(node.parent?.parent, "then");
  if (
    !handler ||
    next?.receiver.id !== node.id ||
    next.values.length !== 1 ||
    !hasWord(node.tree.rootNode, "reject", "throw", "rej") ||
    hasWord(next.values[0], "reject", "throw") ||
    nodesOf(handler.values[0], "throw_statement").length > 0
  )
    return undefined;
  const [onError, onValue] = [handler.values[0]?.text, next.values[0]?.text];
  return {
    replacements: [replace(next.call, `${handler.receiver.text}.then(${onValue}).catch(${onError})`)],
    before:
      "A rejection skips every `then` up to the `catch`. The `catch` handles it and fulfils the chain again, so the `then` after it runs, with whatever the handler returned.",
    after: "A rejection skips every `then` up to the `catch`, so those callbacks never run.",
  };
}

export const rule: Rule = {
  title: "A chain goes on after `catch`",
  text: "`catch` returns a new promise, which is fulfilled with its handler's result unless the handler throws.",
  link: mdn("Global_Objects/Promise/catch"),
  terms: ["catch", "chain"],
  edits: [
    oneWay("call_expression", "other-output", change, [
      "Promise.reject(1).catch(() => 2).then((n) => console.log(n));",
      "console.log(n))\n  .catch",
    ]),
  ],
};
