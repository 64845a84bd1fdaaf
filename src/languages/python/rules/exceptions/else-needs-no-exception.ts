import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { edit, q, springing } from "../../lookups/edits.ts";
import { runsOnce } from "../../lookups/shown.ts";

export const rule: Rule = {
  title: "A `try`'s `else` runs only if nothing was raised",
  text: "The `else` of a `try` runs only when the body ends without an exception. It is skipped even if a handler deals with one.",
  link: "https://docs.python.org/3/tutorial/errors.html#handling-exceptions",
  terms: ["else"],
  edits: [
    edit(
      "other-output",
      "(try_statement (else_clause body: (_) @body) @it .)",
      ["try:\n    1 / 0\nexcept ZeroDivisionError:\n    print(1)\nelse:\n    print(2)", "finally:"],
      ({ it, body }) => {
        const first = q(body.firstNamedChild ?? undefined);
        if (it.parent?.descendantsOfType("return_statement").length) return undefined;
        const start = runsOnce(it) ? "The `try` body raises, so" : "Where the `try` body raises,";
        return springing([replace(it, it.text.replace("else", "finally"))], {
          safe: `${start} the handler runs and the \`else\` block does not, so ${first} is skipped.`,
          trapped: `${start} the handler runs and then the \`finally\` block does too, with ${first}.`,
        });
      },
    ),
  ],
};
