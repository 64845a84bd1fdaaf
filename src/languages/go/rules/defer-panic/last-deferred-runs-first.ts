import { replace, swap } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, callsTo, functionCalledBy, isCallTo } from "../../lookups/call-parts.ts";
import { ownerName } from "../../lookups/function-bodies.ts";

function isPlain(call: SyntaxNode): boolean {
  const callee = functionCalledBy(call);
  const isSimple = call.descendantsOfType(["call_expression", "func_literal"]).length === 1;
  return isSimple && !isCallTo(call, "panic", "recover") && !(callee && callsTo(callee, "panic", "recover").length > 0);
}

function order(early: SyntaxNode, late: SyntaxNode): string {
  return `Deferred calls run last to first. \`${late.text}\` is deferred after \`${early.text}\`, so it runs before it, as ${ownerName(early)} returns.`;
}

function swapCalls({ first, second }: Captures): Change | undefined {
  if (!first || !second || !isPlain(first) || !isPlain(second)) return undefined;
  return { replacements: swap(first, second), before: order(first, second), after: order(second, first) };
}

function deferInLiteral({ statement, call }: Captures): Change | undefined {
  if (!statement || !call || !isPlain(call)) return undefined;
  return {
    replacements: [replace(statement, `func() {\n${statement.text}\n}()`)],
    before: `Each iteration defers \`${call.text}\`${argumentsOf(call).length > 0 ? " with its arguments as they are then" : ""}, and those calls run last to first when ${ownerName(statement)} returns.`,
    after: `Each iteration calls a function literal that defers only \`${call.text}\`, so that runs as the literal returns, in the loop's order.`,
  };
}

export const rule: Rule = {
  title: "Deferred calls run in reverse",
  text: "Deferred calls run when their function returns, and the one deferred last runs first.",
  link: "https://go.dev/ref/spec#Defer_statements",
  terms: ["LIFO", "reverse order", "last-in", "last in"],
  edits: [
    {
      query:
        "(statement_list (defer_statement (call_expression) @first) . (defer_statement (call_expression) @second))",
      expects: "other-output",
      change: swapCalls,
      example: { code: "defer fmt.Println(1)\ndefer fmt.Println(2)", becomes: "(2)\n\tdefer" },
    },
    {
      query: "(for_statement body: (block (statement_list . (defer_statement (call_expression) @call) @statement .)))",
      expects: "other-output",
      change: deferInLiteral,
      example: { code: "for i := range 2 {\ndefer fmt.Println(i)\n}", becomes: "func() {" },
    },
  ],
};
