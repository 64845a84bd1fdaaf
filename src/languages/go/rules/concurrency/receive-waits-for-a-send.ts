import { insertBefore, remove } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { DEADLOCK, hasOnePlainChannel, receivesIn, startsGoroutines, usesSync } from "../../lookups/blocking.ts";
import { mending, quoted } from "../../lookups/two-sides.ts";
import { statementOf } from "../../names.ts";

function sendFirst({ send, channel }: Captures, { root }: Subject): Change | undefined {
  const receive = statementOf(receivesIn(root)[0]);
  if (!send || !receive || receive.parent?.id !== send.parent?.id || receive.startIndex >= send.startIndex)
    return undefined;
  if (startsGoroutines(root) || usesSync(root) || !hasOnePlainChannel(root)) return undefined;
  if (root.descendantsOfType("send_statement").length > 1) return undefined;
  return mending([remove(send), insertBefore(receive, `go func() { ${send.text} }()\n`)], {
    sound: `The receive from ${quoted(channel)} waits, and another goroutine is there to send it a value.`,
    broken: `The receive from ${quoted(channel)} waits for a value, so the only goroutine never gets to ${quoted(send)}.`,
  });
}

export const rule: Rule = {
  title: "A receive waits for a send",
  text: "A receive from an empty, open channel blocks until another goroutine sends. If every goroutine is blocked, the program dies of deadlock.",
  link: "https://go.dev/ref/spec#Receive_operator",
  terms: ["deadlock", "unbuffered"],
  sharesPanic: true,
  panic: DEADLOCK,
  edits: [
    {
      query: "(send_statement channel: (identifier) @channel) @send",
      expects: "runs",
      change: sendFirst,
      example: { code: "ch := make(chan int)\nfmt.Println(<-ch)\nch <- 1", becomes: "go func() { ch <- 1 }()" },
    },
  ],
};
