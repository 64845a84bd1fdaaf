/** Tells the order in which a program's parts run. */

import type { SyntaxNode } from "../../syntax.ts";
import { PRINTING } from "../hazards.ts";
import { nodesOf } from "../names.ts";
import { argumentsOf, calleeOf, callsIn } from "./calls.ts";
import { sentences } from "./wording.ts";

const FACTS: [applies: (root: SyntaxNode) => boolean, fact: string][] = [
  [
    (root): boolean => callsIn(root, /^Promise$/).some((call) => PRINTING.test(call.text)),
    "The function given to `new Promise` runs at once, as part of the script.",
  ],
  [
    (root): boolean => nodesOf(root, "await_expression").length > 0,
    "An async function runs at once as far as its first `await`, and the rest of it waits its turn like a `then` callback.",
  ],
  [
    (root): boolean => callsIn(root, /\.then\([\s\S]*\.then$/).length > 0,
    "A later `then` in a chain joins the queue only when the one before it has run.",
  ],
  [
    (root): boolean => callsIn(root, /^setTimeout$/).length > 1,
    "Timers fire in the order in which they are due, and those with the same delay in the order they were set.",
  ],
];

/** The rules of order that bear on this program. Undefined if it has queues that they don't cover. */
export function orderIn(root: SyntaxNode): string | undefined {
  if (/\b(nextTick|setImmediate|setInterval)\b/.test(root.text)) return undefined;
  const hasPromises = /\b(then|await|queueMicrotask)\b/.test(root.text);
  const hasTimers = callsIn(root, /^setTimeout$/).length > 0;
  const queued = "promise callbacks run in the order that they were queued";
  const then =
    hasPromises && hasTimers
      ? `Then ${queued}, all of them before the next timer.`
      : hasPromises
        ? `Only then do ${queued.replace(" run", " run,")}.`
        : "Only then can a timer fire.";
  return sentences(
    "The script itself runs to its end first.",
    then,
    ...FACTS.map(([applies, fact]) => applies(root) && fact),
  );
}

/** The first thing that some code prints, as it is written. */
export function firstPrinted(node: SyntaxNode | undefined): SyntaxNode | undefined {
  return argumentsOf(callsIn(node, /^console\.log$/)[0])[0];
}

export function hasNoDelay(timer: SyntaxNode): boolean {
  return (
    calleeOf(timer) === "setTimeout" && (argumentsOf(timer)[1]?.text ?? "0") === "0" && argumentsOf(timer).length < 3
  );
}
