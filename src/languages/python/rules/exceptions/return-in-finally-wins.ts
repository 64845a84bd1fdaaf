import type { Rule } from "../../../rules/rule.ts";
import { statementsIn } from "../../lookups/definitions.ts";
import { avoiding, edit, q, removeStatement } from "../../lookups/edits.ts";

export const rule: Rule = {
  title: "A `return` in `finally` wins",
  text: "`finally` runs on every way out of a `try`. If it returns, that replaces whatever value or exception was on its way out.",
  link: "https://docs.python.org/3/tutorial/errors.html#defining-clean-up-actions",
  terms: ["finally"],
  edits: [
    edit(
      "other-output",
      "(try_statement body: (_) @body (finally_clause (block (return_statement) @it)))",
      ["def f():\n    try:\n        return 1\n    finally:\n        return 2\nprint(f())", "finally:\n        pass"],
      ({ it, body }) => {
        const first = statementsIn(body.parent ?? body).find(({ type }) => type === "return_statement");
        return (
          first &&
          avoiding([removeStatement(it)], {
            trapped: `${q(first)} has to wait for the \`finally\` block, and there ${q(it)} replaces it.`,
            safe: `The \`finally\` block runs but returns nothing of its own, so ${q(first)} stands.`,
          })
        );
      },
    ),
  ],
};
