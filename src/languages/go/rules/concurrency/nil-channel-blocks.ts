import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { DEADLOCK, startsGoroutines } from "../../lookups/blocking.ts";
import { functionAround } from "../../lookups/function-bodies.ts";
import { UNINITIALISED, writesTo } from "../../lookups/variable-uses.ts";

function makeIt({ statement, name, type }: Captures, { root }: Subject): Change | undefined {
  if (!statement || !name || type?.type !== "channel_type" || !functionAround(name)) return undefined;
  if (writesTo(name).length > 0) return undefined;
  const isBuffered = !startsGoroutines(root);
  return {
    replacements: [replace(statement, `${name.text} := make(${type.text}${isBuffered ? ", 1" : ""})`)],
    before: `\`${name.text}\` is never made, so it is nil, and a send or a receive on it can never go ahead.`,
    after: `\`${name.text}\` is made${isBuffered ? " with room for a value" : ""}, so it is not nil and values can pass through it.`,
  };
}

export const rule: Rule = {
  title: "A nil channel blocks for ever",
  text: "A channel's zero value is nil, and a nil channel is never ready to send or receive. If every goroutine is blocked, the program dies of deadlock.",
  link: "https://go.dev/ref/spec#Channel_types",
  terms: ["nil channel"],
  sharesPanic: true,
  panic: DEADLOCK,
  edits: [
    {
      query: UNINITIALISED,
      expects: "runs",
      change: makeIt,
      example: { code: "var ch chan int\nch <- 1\nfmt.Println(<-ch)", becomes: "make(chan int, 1)" },
    },
  ],
};
