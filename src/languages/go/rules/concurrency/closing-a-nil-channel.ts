import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { functionAround } from "../../lookups/function-bodies.ts";
import { mending, quoted } from "../../lookups/two-sides.ts";
import { UNINITIALISED, writesTo } from "../../lookups/variable-uses.ts";

function makeIt({ statement, name, type }: Captures): Change | undefined {
  if (!statement || !name || type?.type !== "channel_type" || !functionAround(name) || writesTo(name).length > 0)
    return undefined;
  return mending([replace(statement, `${name.text} := make(${type.text})`)], {
    sound: `${quoted(name)} is made, so it is an open channel, which can be closed.`,
    broken: `${quoted(name)} is declared but never made, so it is nil when it is closed.`,
  });
}

export const rule: Rule = {
  title: "A nil channel can't be closed",
  text: "A channel is nil until `make` creates it, and closing a nil channel panics.",
  link: "https://go.dev/ref/spec#Close",
  terms: ["nil channel"],
  panic: /close of nil channel/,
  example: "var ch chan int\nclose(ch)",
  edits: [
    {
      query: UNINITIALISED,
      expects: "runs",
      change: makeIt,
      example: { code: "var ch chan int\nclose(ch)", becomes: "make(chan int)" },
    },
  ],
};
