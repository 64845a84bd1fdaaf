import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { breaking, quoted } from "../../lookups/two-sides.ts";

function ignoreResult({ check, call }: Captures): Change | undefined {
  if (!check || !call) return undefined;
  return breaking([replace(check, call.text)], {
    sound: `The iterator returns as soon as ${quoted(call)} gives false, which it does when the loop is left early.`,
    broken: `The loop is left early, but the iterator ignores the false from ${quoted(call)} and yields again.`,
  });
}

export const rule: Rule = {
  title: "An iterator must stop when yield returns false",
  text: "`yield` returns false once the loop has been left, as by `break` or `return`. An iterator that calls it again causes a panic.",
  link: "https://go.dev/ref/spec#For_range",
  terms: ["iterator", "yield"],
  panic: /range function continued iteration after function for loop body returned false/,
  example: "func two(yield func(int) bool) {\nyield(1)\nyield(2)\n}\nfor range two {\nbreak\n}",
  edits: [
    {
      query: `((if_statement !initializer condition: (unary_expression "!" operand: (call_expression function: (identifier) @callee) @call)
        consequence: (block (statement_list . (return_statement) .)) !alternative) @check (#eq? @callee "yield"))`,
      expects: "panics",
      change: ignoreResult,
      example: {
        code: "func two(yield func(int) bool) {\nfor i := range 2 {\nif !yield(i) {\nreturn\n}\n}\n}\nfor n := range two {\nfmt.Println(n)\nbreak\n}",
        becomes: "\tyield(i)",
      },
    },
  ],
};
