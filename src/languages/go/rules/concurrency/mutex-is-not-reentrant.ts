import { insertAfter, insertBefore, remove } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { DEADLOCK, startsGoroutines } from "../../lookups/blocking.ts";
import { functionCalledBy } from "../../lookups/call-parts.ts";
import { loopAround } from "../../lookups/function-bodies.ts";

const UNLOCK = "(call_expression function: (selector_expression operand: (_) @mutex field: (_) @method)) @call";

/** Whether a statement takes a lock, by itself or in a function that it calls. */
function locks(statement: SyntaxNode): boolean {
  const called = statement.descendantsOfType("call_expression").flatMap((call) => functionCalledBy(call) ?? []);
  return [statement, ...called].some((node) =>
    node.descendantsOfType("field_identifier").some(({ text }) => text === "Lock"),
  );
}

function nextToLock(statement: SyntaxNode): SyntaxNode | undefined {
  return statement.parent?.namedChildren.find((each) => each.startIndex > statement.startIndex && locks(each));
}

function held(mutex: SyntaxNode): string {
  return `The unlock of \`${mutex.text}\` is deferred, so it is still held at the next \`Lock\`, which waits for ever.`;
}

function released(mutex: SyntaxNode): string {
  return `\`${mutex.text}\` is unlocked before it is locked again, so no \`Lock\` has to wait.`;
}

function deferUnlock({ statement, mutex }: Captures, { root }: Subject): Change | undefined {
  if (!statement || !mutex || startsGoroutines(root) || !(nextToLock(statement) ?? loopAround(statement)))
    return undefined;
  return { replacements: [insertBefore(statement, "defer ")], before: released(mutex), after: held(mutex) };
}

function unlockSooner({ statement, mutex, call }: Captures, { root }: Subject): Change | undefined {
  if (!statement || !mutex || !call || startsGoroutines(root)) return undefined;
  const [next, last] = [nextToLock(statement), loopAround(statement) && statement.parent?.lastNamedChild];
  const unlock = next ? insertBefore(next, `${call.text}\n`) : last && insertAfter(last, `\n${call.text}`);
  return unlock
    ? { replacements: [remove(statement), unlock], before: held(mutex), after: released(mutex) }
    : undefined;
}

function repeated(keyword: string): string {
  return `var mu sync.Mutex\nfor i := range 2 {\nmu.Lock()\n${keyword}mu.Unlock()\nfmt.Println(i)\n}`;
}

export const rule: Rule = {
  title: "A mutex is not reentrant",
  text: "A mutex does not know who locked it. `Lock` waits until it is unlocked, even in the goroutine that holds it, which then waits for itself.",
  link: "https://pkg.go.dev/sync#Mutex.Lock",
  terms: ["Mutex", "reentran", "re-entran", "deadlock"],
  sharesPanic: true,
  panic: DEADLOCK,
  edits: [
    {
      query: `((expression_statement ${UNLOCK}) @statement (#eq? @method "Unlock"))`,
      expects: "panics",
      change: deferUnlock,
      example: { code: repeated(""), becomes: "defer mu" },
    },
    {
      query: `((defer_statement ${UNLOCK}) @statement (#eq? @method "Unlock"))`,
      expects: "runs",
      change: unlockSooner,
      example: { code: repeated("defer "), becomes: "(i)\n\t\tmu.Unlock()" },
    },
  ],
};
