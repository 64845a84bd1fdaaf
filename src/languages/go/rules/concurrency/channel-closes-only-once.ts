import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { CLOSE, startsGoroutines } from "../../lookups/blocking.ts";
import { callsTo } from "../../lookups/call-parts.ts";
import { mending, quoted } from "../../lookups/two-sides.ts";

function receiveInstead({ statement, channel }: Captures, { root }: Subject): Change | undefined {
  const [first, second, third] = callsTo(root, "close");
  if (!statement || !channel || !second || third || first?.text !== second.text || startsGoroutines(root))
    return undefined;
  if (second.parent?.id !== statement.id || [first, second].some(({ parent }) => parent?.type === "defer_statement"))
    return undefined;
  return mending([replace(statement, `fmt.Println(<-${channel.text})`)], {
    sound: `${quoted(channel)} is closed only once. A receive after that gives what is left in it, or else the zero value, and does not wait.`,
    broken: `The first ${quoted(first)} has closed ${quoted(channel)} already, so the second one panics.`,
  });
}

export const rule: Rule = {
  title: "A channel can be closed only once",
  text: "Closing a channel that is already closed panics.",
  link: "https://go.dev/ref/spec#Close",
  terms: ["close"],
  panic: /close of closed channel/,
  example: "ch := make(chan int)\nclose(ch)\nclose(ch)",
  edits: [
    {
      query: CLOSE,
      expects: "runs",
      change: receiveInstead,
      example: { code: "ch := make(chan int)\nclose(ch)\nclose(ch)", becomes: "Println(<-ch)" },
    },
  ],
};
