import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";
import { isAfter } from "../../lookups/values.ts";
import { readsIn, variablesIn } from "../../names.ts";

export const rule: Rule = {
  title: "The name after `as` is deleted when its handler ends",
  text: "`except ... as name` deletes `name` at the end of the handler, even if it had a value before the `try`.",
  link: "https://docs.python.org/3/reference/compound_stmts.html#except-clause",
  terms: ["except", "deleted", "cleared"],
  panic: /^(NameError|UnboundLocalError)/,
  sharesPanic: true,
  edits: [
    edit(
      "runs",
      "(_ (try_statement (except_clause (as_pattern alias: (_) @name)) @handler)) @it",
      ["e = 1\ntry:\n    1 / 0\nexcept ZeroDivisionError as e:\n    pass\nprint(e)", "as caught"],
      ({ it, name, handler }) => {
        if (!readsIn(it, name.text).some((use) => isAfter(use, handler))) return undefined;
        return avoiding(
          variablesIn(handler, name.text).map((use) => replace(use, "caught")),
          {
            trapped: `The handler binds the exception to ${q(name)}, and deletes ${q(name)} as it ends. The earlier value does not come back, so there is no ${q(name)} left to read.`,
            safe: `The handler binds and deletes only \`caught\`, so ${q(name)} keeps its value.`,
          },
        );
      },
    ),
  ],
};
