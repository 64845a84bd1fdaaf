import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, contains, field, type SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, callsTo, functionCalledBy } from "../../lookups/call-parts.ts";
import {
  functionAround,
  loopAround,
  ownerName,
  ownNodes,
  resultNames,
  soleCallIn,
} from "../../lookups/function-bodies.ts";
import { hasPointerReceiver } from "../../lookups/members.ts";
import { quoted } from "../../lookups/two-sides.ts";
import { mentionsOf, writesTo } from "../../lookups/variable-uses.ts";

/** Whether a variable may be given a value between a `defer` statement and the end of its function. */
function changesLater(name: SyntaxNode, statement: SyntaxNode): boolean {
  const isResult = resultNames(functionAround(statement)).some(({ text }) => text === name.text);
  const loop = loopAround(statement);
  return isResult || writesTo(name).some(({ startIndex }) => startIndex >= (loop ?? statement).startIndex);
}

/** The receiver and the arguments whose values may depend on when they are evaluated. */
function timedOperands(call: SyntaxNode, statement: SyntaxNode): SyntaxNode[] {
  const receiver = field(field(call, "function"), "operand");
  return [...(receiver ? [receiver] : []), ...argumentsOf(call)].filter(
    (operand) =>
      operand.type !== "func_literal" &&
      (operand.descendantsOfType("identifier").some((name) => changesLater(name, statement)) ||
        operand.descendantsOfType("call_expression").some((inner) => functionCalledBy(inner))),
  );
}

/** The step that the output also rests on where a function defers several calls. */
function orderOf(statement: SyntaxNode): string {
  const owner = functionAround(statement);
  const isOneOfMany = loopAround(statement) || (owner && ownNodes(owner, "defer_statement").length > 1);
  return isOneOfMany ? " Deferred calls run last to first." : "";
}

/** What a `defer` of one of the program's methods saves of a receiver that changes afterwards. */
function savedReceiver(statement: SyntaxNode, call: SyntaxNode | null): string {
  const [method, receiver] = [functionCalledBy(call), field(field(call, "function"), "operand")];
  if (method?.type !== "method_declaration" || receiver?.type !== "identifier") return "";
  if (!changesLater(receiver, statement)) return "";
  const name = quoted(field(method, "name"));
  if (!hasPointerReceiver(method)) return ` ${name} has a value receiver, so its \`defer\` saves a copy of the value.`;
  return ` ${name} has a pointer receiver, so its \`defer\` saves only an address, and the call sees what is there by then.`;
}

/** The same for the function's other `defer` statements, whose calls have a part in the output too. */
function otherReceivers(statement: SyntaxNode): string {
  const owner = functionAround(statement);
  const others = owner ? ownNodes(owner, "defer_statement").filter(({ id }) => id !== statement.id) : [];
  return [...new Set(others.map((other) => savedReceiver(other, other.firstNamedChild)))].join("");
}

function toOtherTiming({ statement, deferred }: Captures, fromClosure: boolean): Change | undefined {
  const call = fromClosure ? soleCallIn(field(deferred, "function")) : deferred;
  const callee = field(call, "function");
  if (!statement || !deferred || !call || !callee || callee.text.includes("\n") || callee.type === "func_literal")
    return undefined;
  // Whether `recover` works depends on the closure for another reason.
  if ([call, functionCalledBy(call)].some((node) => node && callsTo(node, "recover").length > 0)) return undefined;
  const operands = timedOperands(call, statement)
    .map(({ text }) => `\`${text}\``)
    .join(" and ");
  if (!operands) return undefined;
  const result = resultNames(functionAround(statement)).find((name) =>
    mentionsOf(name).some((use) => contains(call, use)),
  );
  const owner = functionAround(statement);
  const isReturned = result && owner && ownNodes(owner, "return_statement").some((each) => each.namedChildCount > 0);
  const timing = isReturned
    ? ` A \`return\` with a value sets ${quoted(result)} after the \`defer\` statement, and before the deferred call.`
    : "";
  const rest = timing + otherReceivers(statement) + orderOf(statement);
  const early = `The \`defer\` statement evaluates ${operands} at once, and only the call to \`${callee.text}\` is put off.${savedReceiver(statement, call)}${rest}`;
  const late = `The deferred closure evaluates ${operands} only when it runs, as ${ownerName(statement)} returns.${rest}`;
  return fromClosure
    ? { replacements: [replace(deferred, call.text)], before: late, after: early }
    : { replacements: [replace(deferred, `func() { ${call.text} }()`)], before: early, after: late };
}

const query = "(defer_statement (call_expression) @deferred) @statement";

function shown(call: string): string {
  return `n := 1\ndefer ${call}\nn = 2`;
}

export const rule: Rule = {
  title: "defer evaluates its arguments at once",
  text: "A `defer` statement evaluates the call's function, receiver and arguments on the spot, and saves them. The body of a deferred closure reads its variables only when it runs.",
  link: "https://go.dev/ref/spec#Defer_statements",
  terms: ["defer"],
  edits: [
    {
      query,
      expects: "other-output",
      change: (captures) => toOtherTiming(captures, false),
      example: { code: shown("fmt.Println(n)"), becomes: "defer func()" },
    },
    {
      query,
      expects: "other-output",
      change: (captures) => toOtherTiming(captures, true),
      example: { code: shown("func() { fmt.Println(n) }()"), becomes: "defer fmt" },
    },
  ],
};
