import { remove } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { CLOSE, closeAfter, DEADLOCK, hasOnePlainChannel, rangedChannel } from "../../lookups/blocking.ts";
import { callsTo } from "../../lookups/call-parts.ts";

function open(channel: SyntaxNode): string {
  return `\`${channel.text}\` is never closed, so after the last value \`range\` waits for ever for another.`;
}

function closed(channel: SyntaxNode): string {
  return `\`${channel.text}\` is closed after the sends, so \`range\` takes every value and then ends.`;
}

function dropClose({ statement }: Captures, { root }: Subject): Change | undefined {
  const channel = rangedChannel(root);
  if (!statement || !channel || !hasOnePlainChannel(root) || callsTo(root, "close").length !== 1) return undefined;
  if (statement.parent?.namedChildCount === 1) return undefined;
  return { replacements: [remove(statement)], before: closed(channel), after: open(channel) };
}

function addClose({ send }: Captures, { root }: Subject): Change | undefined {
  const [channel, closing] = [rangedChannel(root), send && closeAfter(send)];
  if (!channel || !closing || !hasOnePlainChannel(root)) return undefined;
  return { replacements: [closing], before: open(channel), after: closed(channel) };
}

function drained(closing: string): string {
  return `ch := make(chan int, 1)\nch <- 1\n${closing}for n := range ch {\nfmt.Println(n)\n}`;
}

export const rule: Rule = {
  title: "range over a channel waits for close",
  text: "`range` over a channel ends only once the channel is closed and drained. An open, empty channel blocks it, which is a deadlock if no other goroutine can run.",
  link: "https://go.dev/ref/spec#For_range",
  terms: ["close", "deadlock"],
  sharesPanic: true,
  panic: DEADLOCK,
  edits: [
    {
      query: CLOSE,
      expects: "panics",
      change: dropClose,
      example: { code: drained("close(ch)\n"), becomes: "<- 1\n\tfor" },
    },
    {
      query: "(send_statement) @send",
      expects: "runs",
      change: addClose,
      example: { code: drained(""), becomes: "close(ch)" },
    },
  ],
};
