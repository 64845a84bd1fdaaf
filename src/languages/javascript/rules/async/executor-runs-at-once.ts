import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, calleeOf } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { firstPrinted, orderIn } from "../../lookups/event-loop.ts";
import { mdn, quoted, sentences } from "../../lookups/wording.ts";
import { statementsOf } from "../../sketch.ts";

function change(node: SyntaxNode, { root }: Subject): Change | undefined {
  const [executor] = calleeOf(node) === "Promise" ? argumentsOf(node) : [];
  const print = statementsOf(field(executor, "body")).find((each) => calleeOf(each.firstNamedChild) === "console.log");
  const [printed, order] = [firstPrinted(print), orderIn(root)];
  if (!print || !printed || !order) return undefined;
  const isLate = /\b(res|resolve)\(/.test(print.previousNamedSibling?.text ?? "");
  return {
    replacements: [replace(print, `queueMicrotask(() => ${print.firstNamedChild?.text});`)],
    before: sentences(
      order,
      `So ${quoted(printed)} is printed before \`new Promise\` returns.`,
      isLate && "Resolving the promise does not stop that function.",
    ),
    after: `${order} But \`queueMicrotask\` puts off printing ${quoted(printed)}, which joins the same queue as the promise callbacks.`,
  };
}

export const rule: Rule = {
  title: "A promise's executor runs at once",
  text: "`new Promise` calls its function synchronously. It is the callbacks of `then`, `catch` and `finally` that are put off.",
  link: mdn("Global_Objects/Promise/Promise#description"),
  terms: ["executor", "synchronous", "immediately"],
  edits: [
    oneWay("new_expression", "other-output", change, [
      'new Promise(() => { console.log("a"); });\nconsole.log("b");',
      "queueMicrotask",
    ]),
  ],
};
