import { insertBefore, replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { definitionOf, isAsync } from "../../lookups/definitions.ts";
import { avoiding, edit, q, type Sides, springing } from "../../lookups/edits.ts";
import { callsTo } from "../../lookups/values.ts";
import { scopeOf } from "../../names.ts";
import { calleeOf } from "../../results.ts";

function sides(call: SyntaxNode): Sides | undefined {
  return isAsync(definitionOf(call)) && isAsync(scopeOf(call))
    ? {
        trapped: `${q(call)} only makes a coroutine object. Nothing awaits it, so the body of ${q(calleeOf(call))} does not run for that call.`,
        safe: `\`await\` runs ${q(call)} to its end before the next line starts.`,
      }
    : undefined;
}

function program(call: string): string {
  return `async def job():\n    print(1)\nasync def main():\n    ${call}\n    print(2)\nasyncio.run(main())`;
}

export const rule: Rule = {
  title: "Calling a coroutine function runs nothing",
  text: "Calling an `async def` function only makes a coroutine. Its body runs when it is awaited or made into a task.",
  link: "https://docs.python.org/3/library/asyncio-task.html#coroutines",
  terms: ["await", "coroutine"],
  edits: [
    edit("other-output", "(expression_statement (call) @it)", [program("job()"), "await job()"], ({ it }) => {
      const both = sides(it);
      return both && avoiding([insertBefore(it, "await ")], both);
    }),
    edit(
      "other-output",
      "(expression_statement (await (call) @call) @it)",
      [program("await job()"), "main():\n    job()"],
      ({ it, call, root }) => {
        const both = callsTo(root, "gather", "create_task").length === 0 ? sides(call) : undefined;
        return both && springing([replace(it, call.text)], both);
      },
    ),
  ],
};
