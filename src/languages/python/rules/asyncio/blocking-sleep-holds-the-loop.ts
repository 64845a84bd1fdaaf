import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { called, isAsync } from "../../lookups/definitions.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";
import { scopeOf } from "../../names.ts";

function program(sleep: string): string {
  return `import time\nasync def job(n):\n    ${sleep}(n)\n    print(n)\nasync def main():\n    await asyncio.gather(job(2), job(1))\nasyncio.run(main())`;
}

export const rule: Rule = {
  title: "`time.sleep` holds up every task",
  text: "Tasks take turns on one thread, and switch only where one awaits something that makes it wait. `time.sleep` holds up all of them.",
  link: "https://docs.python.org/3/library/asyncio-dev.html#running-blocking-code",
  terms: ["block", "time.sleep"],
  edits: [
    edit(
      "other-output",
      "(expression_statement (call function: (attribute) @callee) @it)",
      [program("time.sleep"), "await asyncio.sleep(n)"],
      ({ it, callee }) =>
        callee.text === "time.sleep" && isAsync(scopeOf(it))
          ? avoiding([replace(callee, "await asyncio.sleep")], {
              trapped: `${q(it)} blocks the one thread, so no other task runs meanwhile, and ${called(scopeOf(it))} carries straight on after it.`,
              safe: `\`await asyncio.sleep\` pauses only that ${called(scopeOf(it))}, so the other tasks run meanwhile, and each goes on when its own wait is over.`,
            })
          : undefined,
    ),
  ],
};
