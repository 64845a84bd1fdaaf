import { insertAfter, remove } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field } from "../../../syntax.ts";
import { CLOSE, startsGoroutines } from "../../lookups/blocking.ts";

function closeLater({ statement, channel }: Captures, { root }: Subject): Change | undefined {
  if (!statement || !channel || statement.type === "defer_statement" || startsGoroutines(root)) return undefined;
  const last = statement.parent?.namedChildren.findLast((each) =>
    each.descendantsOfType("send_statement").some((send) => field(send, "channel")?.text === channel.text),
  );
  if (!last || last.startIndex < statement.startIndex) return undefined;
  return {
    replacements: [remove(statement), insertAfter(last, `\n${statement.text}`)],
    before: `\`${channel.text}\` is already closed when a value is sent on it.`,
    after: `\`${channel.text}\` is closed only after the last send, and what it holds can still be received.`,
  };
}

export const rule: Rule = {
  title: "Sending on a closed channel panics",
  text: "Closing a channel says that no more values will be sent. A send after that panics, even if the buffer has room.",
  link: "https://go.dev/ref/spec#Close",
  terms: ["close"],
  panic: /send on closed channel/,
  edits: [
    {
      query: CLOSE,
      expects: "runs",
      change: closeLater,
      example: { code: "ch := make(chan int, 1)\nclose(ch)\nch <- 1\nfmt.Println(<-ch)", becomes: "<- 1\n\tclose(ch)" },
    },
  ],
};
