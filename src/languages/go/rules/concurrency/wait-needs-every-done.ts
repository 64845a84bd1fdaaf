import { remove } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { DEADLOCK } from "../../lookups/blocking.ts";
import { staticType } from "../../lookups/static-types.ts";
import { breaking, quoted } from "../../lookups/two-sides.ts";
import { statementOf } from "../../names.ts";

function forgetDone({ call, group }: Captures): Change | undefined {
  const statement = statementOf(call);
  const type = staticType(group)?.replace("*", "");
  if (!statement || type !== "sync.WaitGroup" || statement.parent?.namedChildCount === 1) return undefined;
  return breaking([remove(statement)], {
    sound: `${quoted(call)} takes back what \`Add\` counted, so the counter gets to zero and \`Wait\` returns.`,
    broken: `A goroutine ends without calling ${quoted(call)}, so the counter never gets to zero and \`Wait\` blocks for ever.`,
  });
}

export const rule: Rule = {
  title: "Wait needs a Done for each Add",
  text: "A `WaitGroup` is only a counter, and does not notice a goroutine ending. `Wait` blocks until `Done` has brought it to zero. If every goroutine is blocked, the program dies of deadlock.",
  link: "https://pkg.go.dev/sync#WaitGroup",
  terms: ["WaitGroup"],
  everyday: true,
  sharesPanic: true,
  panic: DEADLOCK,
  edits: [
    {
      query: `((call_expression function: (selector_expression operand: (identifier) @group field: (_) @method)) @call
        (#eq? @method "Done"))`,
      expects: "panics",
      change: forgetDone,
      example: {
        code: "var wg sync.WaitGroup\nwg.Add(1)\ngo func() {\ndefer wg.Done()\nfmt.Println(1)\n}()\nwg.Wait()",
        becomes: "func() {\n\t\tfmt",
      },
    },
  ],
};
