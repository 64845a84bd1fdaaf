import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { isFirstArgumentOf } from "../../lookups/call-parts.ts";
import { isBlamed } from "../../lookups/error-lines.ts";
import { mentionsOf } from "../../lookups/variable-uses.ts";

const query =
  "[(parameter_declaration name: (_) @name type: (channel_type) @type) (var_spec name: (_) @name type: (channel_type) @type)]";

const RECEIVE_ONLY = "is receive-only, so it can't be sent on or closed";

function bothWays(name: SyntaxNode): string {
  return `\`${name.text}\` has no direction, so it can be sent on, received from and closed.`;
}

function dropDirection({ name, type }: Captures, { faults }: Subject): Change | undefined {
  if (!name || !type?.children.some((part) => part.type === "<-")) return undefined;
  if (!mentionsOf(name).some((use) => isBlamed(use, faults))) return undefined;
  return {
    replacements: [replace(type, `chan ${field(type, "value")?.text}`)],
    before: `\`${name.text}\` ${type.firstChild?.type === "<-" ? RECEIVE_ONLY : "is send-only, so it can't be received from"}.`,
    after: bothWays(name),
  };
}

function toReceiveOnly({ name, type }: Captures): Change | undefined {
  if (!name || !type || type.firstChild?.type === "<-") return undefined;
  if (!mentionsOf(name).some((use) => isFirstArgumentOf(use, "close"))) return undefined;
  const isSendOnly = type.children.some((part) => part.type === "<-");
  return {
    replacements: [replace(type, `<-chan ${field(type, "value")?.text}`)],
    before: isSendOnly ? `\`${name.text}\` is send-only, which allows both sending and closing.` : bothWays(name),
    after: `\`${name.text}\` ${RECEIVE_ONLY}.`,
  };
}

function finished(type: string): string {
  return `func finish(ch ${type}) { close(ch) }\nfinish(make(chan int))`;
}

export const rule: Rule = {
  title: "A channel's direction limits its use",
  text: "A `<-chan T` can only be received from. A `chan<- T` can only be sent on or closed, since closing is the sender's job.",
  link: "https://go.dev/ref/spec#Channel_types",
  terms: ["receive-only", "send-only", "direction", "chan<-", "<-chan"],
  error: {
    codes: ["InvalidSend", "InvalidReceive", "InvalidClose", "InvalidRangeExpr"],
    message: /(send|receive)-only channel/,
  },
  edits: [
    {
      query,
      expects: "compiles",
      change: dropDirection,
      example: { code: finished("<-chan int"), becomes: "ch chan int" },
    },
    {
      query,
      expects: "fails",
      change: toReceiveOnly,
      example: { code: finished("chan<- int"), becomes: "<-chan int" },
    },
  ],
};
