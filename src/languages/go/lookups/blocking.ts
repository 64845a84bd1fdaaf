/** What the rules on blocked goroutines need to know of a program. */
import { insertAfter, type Replacement } from "../../rules/replacements.ts";
import { contains, field, type SyntaxNode } from "../../syntax.ts";
import { argumentsOf, callsTo } from "./call-parts.ts";
import { functionAround, statementsIn } from "./function-bodies.ts";
import { kindOf } from "./value-kinds.ts";

export const DEADLOCK = /all goroutines are asleep/;

export function startsGoroutines(root: SyntaxNode): boolean {
  const methods = root.descendantsOfType("field_identifier");
  return root.descendantsOfType("go_statement").length > 0 || methods.some(({ text }) => text === "Go");
}

/** With one channel and no `select`, every send, receive and close is of that channel, under whatever name. */
export function hasOnePlainChannel(root: SyntaxNode): boolean {
  const made = callsTo(root, "make").filter((call) => argumentsOf(call)[0]?.type === "channel_type");
  return made.length === 1 && root.descendantsOfType("select_statement").length === 0;
}

export function receivesIn(node: SyntaxNode): SyntaxNode[] {
  return node.descendantsOfType("unary_expression").filter((each) => field(each, "operator")?.text === "<-");
}

/** Whether a program may wait for something other than a channel. */
export function usesSync(root: SyntaxNode): boolean {
  return root.descendantsOfType("package_identifier").some(({ text }) => text === "sync");
}

/** The channel that some loop ranges over. */
export function rangedChannel(root: SyntaxNode): SyntaxNode | undefined {
  return root
    .descendantsOfType("range_clause")
    .map((clause) => field(clause, "right"))
    .find((operand) => kindOf(operand) === "channel");
}

/** Closes a channel once the program's last send, or the loop around it, is done. */
export function closeAfter(send: SyntaxNode): Replacement | undefined {
  const root = send.tree.rootNode;
  if (root.descendantsOfType("send_statement").at(-1)?.id !== send.id || callsTo(root, "close").length > 0) {
    return undefined;
  }
  const last = statementsIn(field(functionAround(send), "body")).find((statement) => contains(statement, send));
  return last && insertAfter(last, `\nclose(${field(send, "channel")?.text})`);
}

/** Matches a statement that closes a channel, as `@statement` and `@channel`. */
export const CLOSE = `([
  (expression_statement (call_expression function: (identifier) @callee arguments: (argument_list (_) @channel)))
  (defer_statement (call_expression function: (identifier) @callee arguments: (argument_list (_) @channel)))
] @statement (#eq? @callee "close"))`;
