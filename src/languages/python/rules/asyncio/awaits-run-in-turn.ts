import { remove, replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { definitionOf, isAsync } from "../../lookups/definitions.ts";
import { avoiding, edit, linesAt, q, type Sides, springing } from "../../lookups/edits.ts";
import { argumentsOf, callsTo } from "../../lookups/values.ts";
import { calleeOf } from "../../results.ts";

function program(body: string): string {
  return `async def job(n):\n    await asyncio.sleep(n)\n    print(n)\nasync def main():\n    ${body}\nasyncio.run(main())`;
}

function sides(first: SyntaxNode, second: SyntaxNode): Sides | undefined {
  // With other tasks, errors or shared variables, the order of these two is not all there is to it.
  const { rootNode } = first.tree;
  const isAllThereIs =
    callsTo(rootNode, "create_task", "ensure_future", "wait_for").length === 0 &&
    rootNode.descendantsOfType(["try_statement", "global_statement", "nonlocal_statement", "with_statement"]).length ===
      0;
  return isAllThereIs && [first, second].every((call) => isAsync(definitionOf(call)))
    ? {
        trapped: `\`await\` runs ${q(first)} to its end, sleeps and all, and only then does ${q(second)} start.`,
        safe: `\`gather\` starts ${q(first)} and then ${q(second)} as tasks. Each runs until it has to wait, and goes on when its wait is over, so the shorter wait ends first, and equal ones end in order.`,
      }
    : undefined;
}

export const rule: Rule = {
  title: "One `await` after another is not concurrent",
  text: "`await` on a coroutine runs it to its end before going on. Coroutines overlap only as tasks, which `gather` and `create_task` make.",
  link: "https://docs.python.org/3/library/asyncio-task.html#running-tasks-concurrently",
  terms: ["concurrent", "gather", "sequential"],
  edits: [
    edit(
      "other-output",
      "(block (expression_statement (await (call) @first)) @it . (expression_statement (await (call) @second)) @next)",
      [program("await job(2)\n    await job(1)"), "asyncio.gather(job(2), job(1))"],
      ({ it, next, first, second }) => {
        const both = sides(first, second);
        return (
          both && avoiding([replace(it, `await asyncio.gather(${first.text}, ${second.text})`), remove(next)], both)
        );
      },
    ),
    edit(
      "other-output",
      "(expression_statement (await (call arguments: (_ . (call) @first)) @call)) @it",
      [program("await asyncio.gather(job(2), job(1))"), "await job(2)\n    await job(1)"],
      ({ it, call, first }) => {
        const all = calleeOf(call) === "gather" ? argumentsOf(call) : [];
        const both = all[1] && all.every(({ type }) => type === "call") ? sides(first, all[1]) : undefined;
        const rest = all.length > 2 ? " So it goes for the others too." : "";
        return (
          both &&
          springing([replace(it, linesAt(it, ...all.map(({ text }) => `await ${text}`)))], {
            safe: both.safe + rest,
            trapped: both.trapped + rest,
          })
        );
      },
    ),
  ],
};
