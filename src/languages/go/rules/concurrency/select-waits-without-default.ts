import { insertBefore, remove } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { DEADLOCK, startsGoroutines } from "../../lookups/blocking.ts";
import { argumentsOf, callsTo, isCallTo } from "../../lookups/call-parts.ts";
import { loopAround } from "../../lookups/function-bodies.ts";
import { isBounded } from "../../lookups/loop-labels.ts";
import { quoted } from "../../lookups/two-sides.ts";
import { writesTo } from "../../lookups/variable-uses.ts";
import { declarationOf } from "../../names.ts";

const WAITS = "A `select` with no `default` finds no case ready, so it waits, with no other goroutine to wake it.";
const GOES_ON = "When no case of the `select` is ready, its `default` runs and nothing waits.";

function channelOf(clause: SyntaxNode): SyntaxNode | undefined {
  const action = field(clause, "communication");
  return field(action, "channel") ?? field(field(action, "right"), "operand");
}

/** What decides whether a case on this channel is ready, as far as its declaration tells. */
function readiness(clause: SyntaxNode): string[] {
  const channel = channelOf(clause);
  const { node, value } = declarationOf(channel) ?? {};
  const writes = writesTo(channel).map(({ parent }) => field(parent?.parent, "right")?.text);
  if (node?.type === "var_spec" && !field(node, "value") && writes.length === 0) {
    return ["a channel that was never made is nil, and so never ready"];
  }
  const size = argumentsOf(value)[1]?.text ?? "0";
  const made =
    size === "0"
      ? "an unbuffered channel needs another goroutine at its other end"
      : field(clause, "communication")?.type === "send_statement"
        ? "a send needs room in the buffer"
        : "a receive needs a value in the buffer";
  return [
    ...(isCallTo(value, "make") ? [made] : []),
    ...(writes.includes("nil") ? ["a channel set to nil is never ready"] : []),
  ];
}

function reasons(statement: SyntaxNode): string {
  const facts = new Set(statement.namedChildren.flatMap(readiness));
  if (callsTo(statement.tree.rootNode, "close").length > 0) {
    facts.add("with no sender waiting, a receive from an empty channel is ready only once that is closed");
  }
  const sentence = [...facts].join("; ");
  return sentence && `${sentence.charAt(0).toUpperCase()}${sentence.slice(1)}. `;
}

function toOtherSelect({ statement }: Captures, { root }: Subject, fromDefault: boolean): Change | undefined {
  const otherwise = statement?.namedChildren.find(({ type }) => type === "default_case");
  if (!statement?.lastChild || startsGoroutines(root) || fromDefault !== (otherwise !== undefined)) return undefined;
  if (!statement.namedChildren.some(({ type }) => type === "communication_case")) return undefined;
  const [waits, goesOn] = [reasons(statement) + WAITS, reasons(statement) + GOES_ON];
  if (otherwise) return { replacements: [remove(otherwise)], before: goesOn, after: waits };
  // In a loop that waits to be told to stop, a default would spin for ever.
  const loop = loopAround(statement);
  if (loop && !isBounded(loop)) return undefined;
  return {
    replacements: [insertBefore(statement.lastChild, 'default:\nfmt.Println("not ready")\n')],
    before: waits,
    after: goesOn,
  };
}

const query = "(select_statement) @statement";

function polled(otherwise: string): string {
  return `ch := make(chan int)\nselect {\ncase n := <-ch:\nfmt.Println(n)\n${otherwise}}`;
}

function withoutSend({ statement }: Captures, { root }: Subject): Change | undefined {
  const [send, another] = root.descendantsOfType("send_statement");
  const clauses = statement?.namedChildren ?? [];
  const channel = field(send, "channel");
  if (!statement || !send || !channel || another || send.endIndex > statement.startIndex) return undefined;
  if (startsGoroutines(root) || loopAround(statement) || callsTo(root, "close").length > 0) return undefined;
  if (!clauses.some(({ type }) => type === "default_case")) return undefined;
  if (!clauses.some((clause) => channelOf(clause)?.text === channel.text)) return undefined;
  return {
    replacements: [remove(send)],
    before: `${quoted(channel)} has a value in its buffer, so its case is ready, and \`default\` runs only if none is.`,
    after: `Nothing has been sent on ${quoted(channel)}. ${GOES_ON}`,
  };
}

export const rule: Rule = {
  title: "select waits unless it has a default",
  text: "`select` blocks until one of its cases can go ahead, unless it has a `default` to run instead. If every goroutine is blocked, the program dies of deadlock.",
  link: "https://go.dev/ref/spec#Select_statements",
  terms: ["select", "non-blocking"],
  sharesPanic: true,
  panic: DEADLOCK,
  edits: [
    {
      query,
      expects: "panics",
      change: (captures, subject) => toOtherSelect(captures, subject, true),
      example: { code: polled("default:\nfmt.Println(0)\n"), becomes: "(n)\n\t}" },
    },
    {
      query,
      expects: "runs",
      change: (captures, subject) => toOtherSelect(captures, subject, false),
      example: { code: polled(""), becomes: "default:" },
    },
    {
      query,
      expects: "other-output",
      change: withoutSend,
      example: {
        code: polled("default:\nfmt.Println(0)\n").replace("int)", "int, 1)\nch <- 5"),
        becomes: "1)\n\tselect",
      },
    },
  ],
};
