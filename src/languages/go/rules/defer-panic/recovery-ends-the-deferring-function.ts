import { insertBefore, remove } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, contains, field, type SyntaxNode } from "../../../syntax.ts";
import { callsTo, functionCalledBy } from "../../lookups/call-parts.ts";
import { functionAround, statementsIn } from "../../lookups/function-bodies.ts";

function inCallee(callee: SyntaxNode, caller: SyntaxNode): string {
  return `\`${callee.text}\` deferred the \`recover\`, so the panic ends only \`${callee.text}\`, and \`${caller.text}\` goes on after the call.`;
}

function inCaller(callee: SyntaxNode, caller: SyntaxNode): string {
  return `\`${caller.text}\` deferred the \`recover\`, so the panic in \`${callee.text}\` ends both, and the rest of \`${caller.text}\` is skipped.`;
}

function moveRecovery({ statement, call }: Captures, { root }: Subject): Change | undefined {
  const [inner, outer] = [functionCalledBy(call), functionAround(call)];
  const [callee, caller] = [field(inner, "name"), field(outer, "name")];
  const [recovery, ...others] = root.descendantsOfType("defer_statement");
  if (!statement?.nextNamedSibling || !inner || !outer || !callee || !caller || !recovery || others.length > 0)
    return undefined;
  const panics = callsTo(root, "panic");
  if (callsTo(recovery, "recover").length === 0 || panics.length !== 1) return undefined;
  if (!panics.every((each) => functionAround(each)?.id === inner.id)) return undefined;
  const fromCallee = contains(inner, recovery);
  const [first] = statementsIn(field(fromCallee ? outer : inner, "body"));
  if (!first || (!fromCallee && functionAround(recovery)?.id !== outer.id)) return undefined;
  const [near, far] = [inCallee(callee, caller), inCaller(callee, caller)];
  return {
    replacements: [remove(recovery), insertBefore(first, `${recovery.text}\n`)],
    before: fromCallee ? near : far,
    after: fromCallee ? far : near,
  };
}

export const rule: Rule = {
  title: "A recovered function does not resume",
  text: "`recover` does not go back to where the panic began. The function that deferred the recovering call returns to its caller, and the rest of its body never runs.",
  link: "https://go.dev/ref/spec#Handling_panics",
  terms: ["recover"],
  edits: [
    {
      query: "(expression_statement (call_expression) @call) @statement",
      expects: "other-output",
      change: moveRecovery,
      example: {
        code: 'func work() {\ndefer func() { fmt.Println(recover()) }()\npanic("stop")\n}\nwork()\nfmt.Println("next")',
        becomes: "main() {\n\tdefer",
      },
    },
  ],
};
