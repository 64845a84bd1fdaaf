import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field } from "../../../syntax.ts";
import { DEADLOCK, startsGoroutines } from "../../lookups/blocking.ts";
import { functionAround } from "../../lookups/function-bodies.ts";
import { keepsItsValue } from "../../lookups/static-types.ts";
import { UNINITIALISED, writesTo } from "../../lookups/variable-uses.ts";
import { declarationOf } from "../../names.ts";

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

/** With nothing sent, making the channel would not end the wait. */
function addDefault({ statement, name }: Captures, { root }: Subject): Change | undefined {
  const variable = declarationOf(name);
  if (!statement || !name || variable?.node.type !== "var_spec" || field(variable.node, "value")) return undefined;
  if (!keepsItsValue(variable) || root.descendantsOfType("send_statement").length > 0) return undefined;
  return {
    replacements: [replace(statement, `select {\ncase ${statement.text}:\ndefault:\n}`)],
    before: `\`${name.text}\` is never made, so it is nil, and a receive from it neither fails nor gives a zero value: it waits for ever.`,
    after: `\`${name.text}\` is nil, so its case is never ready, and the \`select\` takes \`default\` instead of waiting.`,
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
    {
      query: `(expression_statement (unary_expression operator: "<-" operand: (identifier) @name)) @statement`,
      expects: "runs",
      change: addDefault,
      example: { code: "var ch chan int\n<-ch\nfmt.Println(1)", becomes: "default:" },
    },
  ],
};
