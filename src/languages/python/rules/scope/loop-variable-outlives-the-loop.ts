import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field } from "../../../syntax.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";
import { isAfter } from "../../lookups/values.ts";
import { loopBinding, ownBindings, readsIn, scopeOf, variablesIn } from "../../names.ts";

export const rule: Rule = {
  title: "A loop has no scope of its own",
  text: "A `for` statement assigns to an ordinary variable of the scope that it is in. That replaces any earlier value, and the last one stays after the loop.",
  link: "https://docs.python.org/3/reference/compound_stmts.html#the-for-statement",
  terms: ["loop variable", "leak", "scope"],
  edits: [
    edit(
      "other-output",
      "(for_statement left: (identifier) @name) @it",
      ["n = 9\nfor n in range(3):\n    pass\nprint(n)", "for each in"],
      ({ it, name, root }) => {
        const earlier = ownBindings(scopeOf(it), name.text).findLast((each) => isAfter(it, each));
        const isReadLater = readsIn(scopeOf(it), name.text).some(
          (use) => isAfter(use, it) && !loopBinding(use, name.text),
        );
        if (earlier?.parent?.type !== "assignment" || !isReadLater || variablesIn(root, "each").length > 0)
          return undefined;
        return avoiding(
          [name, ...variablesIn(field(it, "body"), name.text)].map((use) => replace(use, "each")),
          {
            trapped: `The loop assigns to the same ${q(name)} as ${q(earlier.parent)} did, and afterwards ${q(name)} keeps the last value that the loop gave it.`,
            safe: `The loop has a variable of another name, so ${q(name)} keeps its value from ${q(earlier.parent)}.`,
          },
        );
      },
    ),
  ],
};
