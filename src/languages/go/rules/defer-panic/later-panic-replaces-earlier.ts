import { swap } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, callsTo, isCallTo } from "../../lookups/call-parts.ts";
import { soleCallIn } from "../../lookups/function-bodies.ts";

function replaced(first: SyntaxNode, second: SyntaxNode): string {
  return `The deferred \`panic(${second.text})\` starts while \`panic(${first.text})\` is under way and replaces it, so \`recover\` returns \`${second.text}\`.`;
}

function swapValues({ statement, deferred }: Captures, { root }: Subject): Change | undefined {
  const late = soleCallIn(field(deferred, "function")) ?? deferred;
  const early = statement?.parent?.lastNamedChild?.firstNamedChild;
  const [[first], [second]] = [argumentsOf(early), argumentsOf(late)];
  const [recovery, ...others] = callsTo(root, "recover");
  if (!statement || !first || !second || !isCallTo(early, "panic") || !isCallTo(late, "panic")) return undefined;
  if (!recovery || others.length > 0 || callsTo(root, "panic").length !== 2) return undefined;
  // A recovery that is deferred later runs first, and meets the earlier panic.
  if (recovery.startIndex > statement.startIndex || !enclosing(recovery, "defer_statement")) return undefined;
  return { replacements: swap(first, second), before: replaced(first, second), after: replaced(second, first) };
}

export const rule: Rule = {
  title: "A later panic replaces an earlier one",
  text: "Deferred calls still run during a panic. If one of them panics too, the new panic takes the place of the old, and `recover` returns only the newest value.",
  link: "https://go.dev/ref/spec#Handling_panics",
  terms: ["recover", "panic"],
  edits: [
    {
      query: "(defer_statement (call_expression) @deferred) @statement",
      expects: "other-output",
      change: swapValues,
      example: {
        code: "defer func() { fmt.Println(recover()) }()\ndefer panic(1)\npanic(2)",
        becomes: "defer panic(2)",
      },
    },
  ],
};
