import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, calleeOf, callsIn, isDiscarded, parametersOf } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { firstPrinted, hasNoDelay, orderIn } from "../../lookups/event-loop.ts";
import { originOf } from "../../lookups/values.ts";
import { mdn, quoted, sentences } from "../../lookups/wording.ts";
import { nodesOf } from "../../names.ts";
import { statementsOf } from "../../sketch.ts";

function change(node: SyntaxNode, { root }: Subject): Change | undefined {
  const isPromise = /^(queueMicrotask|Promise\s*\.resolve\(\)\s*\.then)$/.test(calleeOf(node));
  const [callback] = argumentsOf(node);
  const [body, order] = [field(callback && originOf(callback), "body"), orderIn(root)];
  const printed = firstPrinted(body);
  if (
    !callback ||
    !body ||
    !printed ||
    !order ||
    !node.parent ||
    !isDiscarded(node) ||
    !(isPromise || hasNoDelay(node))
  )
    return undefined;
  if (
    enclosing(node, "for_statement", "for_in_statement") ||
    parametersOf(callback).length > 0 ||
    nodesOf(body, "this", "return_statement", "await_expression").length > 0
  )
    return undefined;
  const inline =
    body.type === "statement_block"
      ? statementsOf(body)
          .map(({ text }) => text)
          .join("\n")
      : `${body.text};`;
  const hasOthers =
    callsIn(root, /setTimeout$|\.then$|^queueMicrotask$/).length > 1 || nodesOf(root, "await_expression").length > 0;
  return {
    replacements: [replace(node.parent, callback.type === "identifier" ? `${callback.text}();` : inline)],
    before: `${order} So ${quoted(printed)} has to wait, ${isPromise ? "although nothing is pending" : "although the delay is 0"}.`,
    after: sentences(
      `${quoted(printed)} is printed by a plain call, in its place among the other lines.`,
      hasOthers && order,
    ),
  };
}

export const rule: Rule = {
  title: "A callback never interrupts the running code",
  text: "A timer or a promise only queues its callback. It runs once the current code has finished, however short the wait.",
  link: mdn("Execution_model#run-to-completion"),
  terms: ["event loop", "call stack", "queue", "asynchronous"],
  edits: [
    oneWay("call_expression", "other-output", change, [
      'setTimeout(() => console.log("a"), 0);\nconsole.log("b");',
      '"a");\nconsole',
    ]),
  ],
};
