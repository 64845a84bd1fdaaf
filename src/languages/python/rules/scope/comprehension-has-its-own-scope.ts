import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { edit, linesAt, q, springing } from "../../lookups/edits.ts";
import { isShownAfter } from "../../lookups/shown.ts";

export const rule: Rule = {
  title: "A comprehension's variable stays inside it",
  text: "A comprehension has a scope of its own, so its variable leaves an outer one of the same name alone. A `for` statement has none, and overwrites it.",
  link: "https://docs.python.org/3/reference/expressions.html#displays-for-lists-sets-and-dictionaries",
  terms: ["comprehension", "leak", "scope"],
  edits: [
    edit(
      "other-output",
      "(assignment left: (identifier) @list right: (list_comprehension body: (_) @item . (for_in_clause left: (identifier) @name) @clause .)) @it",
      ["n = 9\nsquares = [n * n for n in range(3)]\nprint(n)", "squares.append(n * n)"],
      ({ it, list, item, name, clause }) => {
        if (!isShownAfter(it, name.text)) return undefined;
        return springing(
          [replace(it, linesAt(it, `${list.text} = []`, `${clause.text}:`, `    ${list.text}.append(${item.text})`))],
          {
            safe: `The comprehension has its own ${q(name)}, so the ${q(name)} outside keeps its value.`,
            trapped: `The \`for\` statement assigns to the same ${q(name)} as the code around it, and leaves it at the loop's last value.`,
          },
        );
      },
    ),
  ],
};
