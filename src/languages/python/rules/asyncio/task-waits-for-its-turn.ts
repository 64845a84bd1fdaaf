import type { Rule } from "../../../rules/rule.ts";
import { called } from "../../lookups/definitions.ts";
import { avoiding, edit, lineAfter, q } from "../../lookups/edits.ts";
import { argumentsOf, callsTo } from "../../lookups/values.ts";
import { scopeOf } from "../../names.ts";
import { calleeOf } from "../../results.ts";

const EXAMPLE =
  "async def job():\n    print(1)\nasync def main():\n    task = asyncio.create_task(job())\n    print(2)\n    await task\nasyncio.run(main())";

export const rule: Rule = {
  title: "A new task waits for its turn",
  text: "`create_task` only schedules a coroutine. It starts when the running task next has to wait.",
  link: "https://docs.python.org/3/library/asyncio-task.html#creating-tasks",
  terms: ["create_task", "schedul"],
  edits: [
    edit(
      "other-output",
      "(block (expression_statement [(call) @it (assignment right: (call) @it)]) . (expression_statement (call) @print))",
      [EXAMPLE, "await asyncio.sleep(0)"],
      ({ it, print, root }) => {
        const [job] = argumentsOf(it);
        if (calleeOf(it) !== "create_task" || calleeOf(print) !== "print" || callsTo(root, "create_task").length > 1)
          return undefined;
        return avoiding([lineAfter(it, "await asyncio.sleep(0)")], {
          trapped: `\`create_task\` only schedules ${q(job)}. ${called(scopeOf(it))} carries on, so ${q(print)} comes first, and the task starts when ${called(scopeOf(it))} has to wait.`,
          safe: `\`sleep(0)\` gives up the turn, so ${q(job)} runs until it ends or has to wait, and only then comes ${q(print)}.`,
        });
      },
    ),
  ],
};
