import { insertBefore, remove } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { DEADLOCK, startsGoroutines } from "../../lookups/blocking.ts";
import { loopAround } from "../../lookups/function-bodies.ts";
import { isBounded } from "../../lookups/loop-labels.ts";

const WAITS =
  "No case of the `select` is ready and it has no `default`, so it waits, with no other goroutine to wake it.";
const GOES_ON = "When no case of the `select` is ready, its `default` runs and nothing waits.";

function toOtherSelect({ statement }: Captures, { root }: Subject, fromDefault: boolean): Change | undefined {
  const otherwise = statement?.namedChildren.find(({ type }) => type === "default_case");
  if (!statement?.lastChild || startsGoroutines(root) || fromDefault !== (otherwise !== undefined)) return undefined;
  if (!statement.namedChildren.some(({ type }) => type === "communication_case")) return undefined;
  if (otherwise) return { replacements: [remove(otherwise)], before: GOES_ON, after: WAITS };
  // In a loop that waits to be told to stop, a default would spin for ever.
  const loop = loopAround(statement);
  if (loop && !isBounded(loop)) return undefined;
  return {
    replacements: [insertBefore(statement.lastChild, 'default:\nfmt.Println("not ready")\n')],
    before: WAITS,
    after: GOES_ON,
  };
}

const query = "(select_statement) @statement";

function polled(otherwise: string): string {
  return `ch := make(chan int)\nselect {\ncase n := <-ch:\nfmt.Println(n)\n${otherwise}}`;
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
  ],
};
