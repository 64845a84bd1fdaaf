import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, contains, field, type SyntaxNode } from "../../../syntax.ts";
import {
  DEADLOCK,
  hasOnePlainChannel,
  rangedChannel,
  receivesIn,
  startsGoroutines,
  usesSync,
} from "../../lookups/blocking.ts";
import { argumentsOf, callsTo, functionCalledBy, isCallTo } from "../../lookups/call-parts.ts";
import { statementsIn } from "../../lookups/function-bodies.ts";
import { quoted } from "../../lookups/two-sides.ts";
import { holderOf, INITIALISED } from "../../lookups/variable-uses.ts";
import { assignedIn, declarationOf, rootName, statementOf } from "../../names.ts";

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

/** The step that the output also rests on where the sender does something before it sends. */
function ordering(sender: SyntaxNode): string {
  const [send] = sender.descendantsOfType("send_statement");
  const writes = assignedIn(sender).filter((place) => {
    const declared = declarationOf(rootName(place))?.name;
    return declared && (!contains(sender, declared) || place.type !== "identifier");
  });
  const prints = callsTo(sender, "fmt.Println", "fmt.Printf", "fmt.Print", "println", "print");
  const effect = send && [...writes, ...prints].find(({ endIndex }) => endIndex <= send.startIndex);
  return effect
    ? ` The receive waits for that send in turn, so ${quoted(statementOf(effect))}, which comes before it, is done by then.`
    : "";
}

function inSameGoroutine({ statement, call }: Captures, { root }: Subject): Change | undefined {
  const literal = field(call, "function");
  const sender = literal?.type === "func_literal" ? literal : functionCalledBy(call);
  const made = callsTo(root, "make").find((each) => argumentsOf(each)[0]?.type === "channel_type");
  const name = made && argumentsOf(made).length === 1 ? holderOf(made) : undefined;
  if (!statement || !call || !sender || !name || !hasOnePlainChannel(root) || usesSync(root)) return undefined;
  if (root.descendantsOfType("go_statement").length > 1 || receivesIn(sender).length > 0 || rangedChannel(sender))
    return undefined;
  if (sender.descendantsOfType("send_statement").length === 0) return undefined;
  if (receivesIn(root).length === 0 && !rangedChannel(root)) return undefined;
  const [only, another] =
    sender === literal && argumentsOf(call).length === 0 ? statementsIn(field(sender, "body")) : [];
  return {
    replacements: [replace(statement, only && !another ? only.text : call.text)],
    before: `\`${name.text}\` is unbuffered, so a send waits for a receiver. It waits in a goroutine of its own, which leaves the other free to receive.${ordering(sender)}`,
    after: `${blocked(name, 0)} The receive that comes later in the same goroutine is never reached.`,
  };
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
    {
      query: "(go_statement (call_expression) @call) @statement",
      expects: "panics",
      change: inSameGoroutine,
      example: { code: "ch := make(chan int)\ngo func() { ch <- 1 }()\nfmt.Println(<-ch)", becomes: "int)\n\tch <- 1" },
    },
  ],
};
