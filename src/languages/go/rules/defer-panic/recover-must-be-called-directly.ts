import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { callsTo, functionCalledBy, isCallTo } from "../../lookups/call-parts.ts";
import { functionAround, ownNodes, soleCallIn } from "../../lookups/function-bodies.ts";
import { mending, quoted } from "../../lookups/two-sides.ts";

const query = "(defer_statement (call_expression) @deferred)";

function callsRecover(owner: SyntaxNode | undefined): boolean {
  return owner !== undefined && ownNodes(owner, "call_expression").some((call) => isCallTo(call, "recover"));
}

/** A helper works only when it is itself deferred, and `recover` only when it is not. */
function toOtherDepth({ deferred }: Captures, fromWorking: boolean): Change | undefined {
  const inner = soleCallIn(field(deferred, "function"));
  const call = inner ?? deferred;
  const callee = field(call, "function");
  const isRecover = isCallTo(call, "recover");
  if (!deferred || !call || !callee || !(isRecover || callsRecover(functionCalledBy(call)))) return undefined;
  if (fromWorking !== (isRecover === (inner !== undefined))) return undefined;
  const works = isRecover
    ? "The deferred function literal whose whole body is `recover()` runs during the panic and calls it directly, so the panic stops."
    : `\`${callee.text}\` is the deferred function and calls \`recover\` itself, so the panic stops.`;
  const fails = isRecover
    ? "`defer recover()` defers `recover` itself, not a function that calls it, so it does not stop the panic."
    : `\`recover\` is called by \`${callee.text}\`, one call below the deferred function, so it returns nil and the panic goes on.`;
  return {
    replacements: [replace(deferred, inner ? inner.text : `func() { ${call.text} }()`)],
    before: fromWorking ? works : fails,
    after: fromWorking ? fails : works,
  };
}

function guarded(call: string): string {
  return `func guard() { fmt.Println(recover()) }\ndefer ${call}\npanic("stop")`;
}

function deferIt({ statement, call }: Captures, { root }: Subject): Change | undefined {
  if (!statement || !isCallTo(call, "recover") || callsTo(root, "recover").length > 1) return undefined;
  const owner = functionAround(statement);
  const later =
    owner &&
    ownNodes(owner, "call_expression").find(
      (each) => isCallTo(each, "panic") && each.startIndex > statement.startIndex,
    );
  if (!later || root.descendantsOfType("defer_statement").length > 0) return undefined;
  return mending([replace(statement, "defer func() { recover() }()")], {
    sound: `The deferred function literal runs during ${quoted(later)} and calls \`recover\` itself, so the panic stops.`,
    broken: `\`recover\` is called before ${quoted(later)}, when there is nothing to stop. It returns nil, and has no effect on a later panic.`,
  });
}

function unnest({ outer, statement, inner }: Captures, { root }: Subject): Change | undefined {
  const body = field(inner, "body");
  if (!outer || !statement || !body || !callsRecover(inner) || callsTo(root, "recover").length > 1) return undefined;
  if (field(inner, "parameters")?.namedChildCount || callsTo(outer, "panic").length > 0) return undefined;
  return mending([replace(outer, body.text)], {
    sound: "The deferred function literal runs during the panic and calls `recover` itself, so the panic stops.",
    broken:
      statement.type === "defer_statement"
        ? "The literal that calls `recover` is deferred by another deferred function, and runs because that one returns, not because of the panic. So `recover` returns nil and the panic goes on."
        : "`recover` is called by an inner literal, one call below the deferred function, so it returns nil and the panic goes on.",
  });
}

export const rule: Rule = {
  title: "Only a deferred function's own recover stops a panic",
  text: "`recover` stops a panic only when it is called directly by a deferred function that this panic runs. Called before the panic, from a deeper function or in another goroutine, it just returns nil.",
  link: "https://go.dev/ref/spec#Handling_panics",
  terms: ["recover"],
  // Only the program's own panics: those of the runtime and the standard library have rules that say more.
  sharesPanic: true,
  panic:
    /^panic: (?!runtime error|interface conversion|assignment to entry|send on closed|close of |value method|reflect|sync:|errors:|strings:)/,
  edits: [
    {
      query,
      expects: "panics",
      change: (captures) => toOtherDepth(captures, true),
      example: { code: guarded("guard()"), becomes: "func() { guard() }()" },
    },
    {
      query,
      expects: "runs",
      change: (captures) => toOtherDepth(captures, false),
      example: { code: guarded("func() { guard() }()"), becomes: "defer guard()" },
    },
    {
      query: "(expression_statement (call_expression) @call) @statement",
      expects: "runs",
      change: deferIt,
      example: { code: 'fmt.Println(1)\nrecover()\npanic("stop")', becomes: "defer func()" },
    },
    {
      query: `(defer_statement (call_expression function: (func_literal body: (block (statement_list .
        [(expression_statement (call_expression function: (func_literal) @inner))
         (defer_statement (call_expression function: (func_literal) @inner))] @statement .)) @outer)))`,
      expects: "runs",
      change: unnest,
      example: {
        code: 'defer func() {\nfunc() { recover() }()\n}()\npanic("stop")',
        becomes: "defer func() { recover",
      },
    },
  ],
};
