import { insertAfter, insertBefore, remove, replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { type Captures, field } from "../../../syntax.ts";
import { CLOSE, startsGoroutines } from "../../lookups/blocking.ts";
import { argumentsOf, callsTo } from "../../lookups/call-parts.ts";
import { quoted } from "../../lookups/two-sides.ts";

function tooEarly(channel: SyntaxNode | undefined): string {
  return `${quoted(channel)} is already closed when a value is sent on it.`;
}

function inTime(channel: SyntaxNode | undefined): string {
  return `${quoted(channel)} is closed only after the last send, and what it holds can still be received.`;
}

function closeLater({ statement, channel }: Captures, { root }: Subject): Change | undefined {
  if (!statement || !channel || statement.type === "defer_statement" || startsGoroutines(root)) return undefined;
  const last = statement.parent?.namedChildren.findLast((each) =>
    each.descendantsOfType("send_statement").some((send) => field(send, "channel")?.text === channel.text),
  );
  if (!last || last.startIndex < statement.startIndex) return undefined;
  return {
    replacements: [remove(statement), insertAfter(last, `\n${statement.text}`)],
    before: tooEarly(channel),
    after: inTime(channel),
  };
}

function receiveInstead({ send, channel }: Captures, { root }: Subject): Change | undefined {
  const closing = callsTo(root, "close").find((call) => argumentsOf(call)[0]?.text === channel?.text);
  if (!send || !channel || !closing || closing.startIndex > send.startIndex || startsGoroutines(root)) return undefined;
  return {
    replacements: [replace(send, `fmt.Println(<-${channel.text})`)],
    before: tooEarly(channel),
    after: `${quoted(channel)} is closed, which forbids only sending. A receive gives what is left in it, and after that the zero value.`,
  };
}

function closeEarlier({ statement, channel }: Captures, { root }: Subject): Change | undefined {
  const send = statement?.previousNamedSibling;
  if (!statement || statement.type === "defer_statement" || startsGoroutines(root)) return undefined;
  if (send?.type !== "send_statement" || field(send, "channel")?.text !== channel?.text) return undefined;
  return {
    replacements: [remove(statement), insertBefore(send, `${statement.text}\n`)],
    before: inTime(channel),
    after: tooEarly(channel),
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
    {
      query: "(statement_list (send_statement channel: (identifier) @channel) @send)",
      expects: "runs",
      change: receiveInstead,
      example: { code: "ch := make(chan int)\nclose(ch)\nch <- 1", becomes: "Println(<-ch)" },
    },
    {
      query: CLOSE,
      expects: "panics",
      change: closeEarlier,
      example: {
        code: "ch := make(chan int, 1)\nch <- 1\nclose(ch)\nfmt.Println(<-ch)",
        becomes: "close(ch)\n\tch <- 1",
      },
    },
  ],
};
