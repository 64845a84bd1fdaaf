import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { DEADLOCK, hasOnePlainChannel, startsGoroutines } from "../../lookups/blocking.ts";
import { argumentsOf, isCallTo } from "../../lookups/call-parts.ts";
import { INITIALISED } from "../../lookups/variable-uses.ts";

function blocked(name: SyntaxNode, size: number): string {
  const why = size === 0 ? "is unbuffered" : `has room for only ${size}`;
  return `\`${name.text}\` ${why}, so a send has to wait for a receiver, and there is no other goroutine to be one.`;
}

function roomy(name: SyntaxNode, size: number): string {
  return `\`${name.text}\` has a buffer of ${size}, which has room for each send, so none waits for a receiver.`;
}

function resize({ name, value }: Captures, { root }: Subject, isMending: boolean): Change | undefined {
  const [type, written] = argumentsOf(value);
  const [size, sends] = [Number(written?.text ?? 0), root.descendantsOfType("send_statement").length];
  if (!name || !value || !isCallTo(value, "make") || type?.type !== "channel_type" || Number.isNaN(size))
    return undefined;
  if (sends === 0 || startsGoroutines(root) || !hasOnePlainChannel(root)) return undefined;
  const other = isMending ? Math.max(sends, size + 1) : Math.min(sends, size) - 1;
  if (other < 0) return undefined;
  return {
    replacements: [replace(value, `make(${type.text}${other === 0 ? "" : `, ${other}`})`)],
    before: isMending ? blocked(name, size) : roomy(name, size),
    after: isMending ? roomy(name, other) : blocked(name, other),
  };
}

function echoed(size: string): string {
  return `ch := make(chan int${size})\nch <- 1\nfmt.Println(<-ch)`;
}

export const rule: Rule = {
  title: "A send needs room or a receiver",
  text: "A send blocks until the channel's buffer has room or another goroutine receives, and an unbuffered channel has no room at all. If every goroutine is blocked, the program dies of deadlock.",
  link: "https://go.dev/ref/spec#Send_statements",
  terms: ["buffered", "unbuffered", "deadlock"],
  sharesPanic: true,
  panic: DEADLOCK,
  edits: [
    {
      query: INITIALISED,
      expects: "panics",
      change: (captures, subject) => resize(captures, subject, false),
      example: { code: echoed(", 1"), becomes: "make(chan int)" },
    },
    {
      query: INITIALISED,
      expects: "runs",
      change: (captures, subject) => resize(captures, subject, true),
      example: { code: echoed(""), becomes: "int, 1)" },
    },
  ],
};
