import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field } from "../../../syntax.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";
import { assignmentOf, kindOf } from "../../lookups/values.ts";
import { BUILTINS, variablesIn } from "../../names.ts";

export const rule: Rule = {
  title: "A variable can hide a built-in",
  text: "Names such as `list` and `sum` are not reserved. A variable of the same name hides the built-in, so a later call tries to call the variable's value.",
  link: "https://docs.python.org/3/reference/executionmodel.html#resolution-of-names",
  terms: ["built-in", "builtin", "shadow", "not callable"],
  panic: /^TypeError: '(list|tuple|dict|set|str|int|float|bool)' object is not callable/,
  sharesPanic: true,
  edits: [
    edit(
      "runs",
      "(call function: (identifier) @callee) @it",
      ["max = 3\nprint(max(1, 2))", "my_max = 3"],
      ({ it, callee, root }) => {
        const [assignment, kind, renamed] = [assignmentOf(callee), kindOf(callee), `my_${callee.text}`];
        if (!BUILTINS.includes(callee.text) || !assignment || !kind || variablesIn(root, renamed).length > 0)
          return undefined;
        const uses = variablesIn(root, callee.text).filter((use) => field(use.parent, "function")?.id !== use.id);
        return avoiding(
          uses.map((use) => replace(use, renamed)),
          {
            trapped: `${q(assignment)} hides the built-in ${q(callee)}, so ${q(it)} tries to call the value of that variable, which is no function.`,
            safe: `The variable is named ${q(renamed)}, so ${q(callee)} is still the built-in.`,
          },
        );
      },
    ),
  ],
};
