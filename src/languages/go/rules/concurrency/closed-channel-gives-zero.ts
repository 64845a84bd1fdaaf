import { remove } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { CLOSE, closeAfter, DEADLOCK, hasOnePlainChannel } from "../../lookups/blocking.ts";
import { isSequence, kindOf } from "../../lookups/value-kinds.ts";

function receivesPlainly(root: SyntaxNode): boolean {
  return (
    root.descendantsOfType("send_statement").length > 0 &&
    hasOnePlainChannel(root) &&
    root
      .descendantsOfType("range_clause")
      .every((clause) => isSequence(field(clause, "right")) || kindOf(field(clause, "right")) === "int")
  );
}

function open(channel: SyntaxNode): string {
  return `\`${channel.text}\` is open and has run out of values, so a receive waits for a send that never comes.`;
}

function closed(channel: SyntaxNode): string {
  return `\`${channel.text}\` is closed, so once it has run out of values a receive gives the zero value without waiting.`;
}

function dropClose({ statement, channel }: Captures, { root }: Subject): Change | undefined {
  if (!statement || !channel || statement.parent?.namedChildCount === 1 || !receivesPlainly(root)) return undefined;
  return { replacements: [remove(statement)], before: closed(channel), after: open(channel) };
}

function addClose({ send, channel }: Captures, { root }: Subject): Change | undefined {
  const closing = send && closeAfter(send);
  if (!channel || !closing || !receivesPlainly(root)) return undefined;
  return { replacements: [closing], before: open(channel), after: closed(channel) };
}

function twice(closing: string): string {
  return `ch := make(chan int, 1)\nch <- 1\n${closing}fmt.Println(<-ch, <-ch)`;
}

export const rule: Rule = {
  title: "A closed channel gives zero values",
  text: "A closed channel first gives the values left in it, then the zero value at once, with `ok` false. A receive from an open, empty channel blocks until something is sent.",
  link: "https://go.dev/ref/spec#Receive_operator",
  terms: ["close", "drain"],
  sharesPanic: true,
  panic: DEADLOCK,
  edits: [
    {
      query: CLOSE,
      expects: "panics",
      change: dropClose,
      example: { code: twice("close(ch)\n"), becomes: "<- 1\n\tfmt" },
    },
    {
      query: "(send_statement channel: (_) @channel) @send",
      expects: "runs",
      change: addClose,
      example: { code: twice(""), becomes: "close(ch)" },
    },
  ],
};
