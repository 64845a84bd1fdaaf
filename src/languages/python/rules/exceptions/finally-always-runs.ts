import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { contains } from "../../../syntax.ts";
import { edit, outdented, q, springing } from "../../lookups/edits.ts";
import { callsTo } from "../../lookups/values.ts";

export const rule: Rule = {
  title: "`finally` runs on every way out",
  text: "A `finally` block runs however the `try` is left: by `return`, `break`, `continue` or an exception. Code that merely follows the statement does not.",
  link: "https://docs.python.org/3/tutorial/errors.html#defining-clean-up-actions",
  terms: ["finally"],
  edits: [
    edit(
      "other-output",
      "(try_statement (finally_clause (block) @cleanup) @clause) @it",
      ['def f():\n    try:\n        return 1\n    finally:\n        print("end")\nprint(f())', "except Exception:"],
      ({ it, cleanup, clause }) => {
        const exits = it.descendantsOfType(["return_statement", "break_statement", "continue_statement"]);
        const [exit] = exits;
        if (!exit || exits.some((each) => contains(clause, each)) || callsTo(cleanup, "print").length === 0)
          return undefined;
        const hasHandler = it.namedChildCount > 2;
        const moved = replace(
          clause,
          hasHandler ? outdented(cleanup) : clause.text.replace("finally", "except Exception"),
        );
        const keyword = q(exit.firstChild ?? undefined);
        return springing([moved], {
          safe: `The \`finally\` block runs even when ${keyword} leaves the \`try\`, and it does so before that ${keyword} takes effect.`,
          trapped: !hasHandler
            ? `Leaving by ${keyword} is no exception, so the handler with ${q(cleanup.firstNamedChild ?? undefined)} does not run.`
            : `${q(cleanup.firstNamedChild ?? undefined)} is in no \`finally\` block, so it is skipped whenever ${keyword} leaves before it.`,
        });
      },
    ),
  ],
};
