import { replace } from "../../../rules/replacements.ts";
import type { Rule, Subject } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, calleeOf, callsIn, isDiscarded } from "../../lookups/calls.ts";
import { type Sides, twoWays } from "../../lookups/edits.ts";
import { firstPrinted, hasNoDelay, orderIn } from "../../lookups/event-loop.ts";
import { quoted, sentences } from "../../lookups/wording.ts";

function sidesAt(node: SyntaxNode, { root }: Subject): Sides | undefined {
  const isFirst = /^(queueMicrotask|Promise\s*\.resolve\(\)\s*\.then)$/.test(calleeOf(node));
  const [callback] = argumentsOf(node);
  const [printed, order] = [firstPrinted(callback), orderIn(root)];
  const hasBoth = /\b(then|await|queueMicrotask)\b/.test(root.text) && callsIn(root, /^setTimeout$/).length > 0;
  if (!callback || !printed || !order || !hasBoth || !isDiscarded(node) || !(isFirst || hasNoDelay(node)))
    return undefined;
  return {
    isFirst,
    replacements: [
      replace(node, isFirst ? `setTimeout(${callback.text}, 0)` : `Promise.resolve().then(${callback.text})`),
    ],
    first: `${order} ${quoted(printed)} is printed by ${calleeOf(node) === "queueMicrotask" ? "a microtask, which is queued with the promise callbacks" : "a promise callback"}, so it waits for no timer.`,
    second: sentences(
      order,
      `${quoted(printed)} is printed by a timer, so it waits for the promise callbacks, although its delay is 0.`,
    ),
  };
}

export const rule: Rule = {
  title: "Promise callbacks run before timers",
  text: "Whenever the running code ends, all the microtasks run, which include promise callbacks and the code after an `await`. Only then does the next timer fire.",
  link: "https://developer.mozilla.org/en-US/docs/Web/API/HTML_DOM_API/Microtask_guide",
  terms: ["microtask", "macrotask", "event loop", "queue"],
  edits: twoWays("call_expression", "other-output", sidesAt, [
    'setTimeout(() => console.log("a"));\nPromise.resolve().then(() => console.log("b"));\nPromise.resolve().then(() => {});',
    'Promise.resolve().then(() => console.log("b"))',
    'setTimeout(() => console.log("b"), 0)',
  ]),
};
