import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field } from "../../../syntax.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";
import { argumentsOf } from "../../lookups/values.ts";
import { calleeOf } from "../../results.ts";

export const rule: Rule = {
  title: "`groupby` groups only neighbours",
  text: "`itertools.groupby` starts a new group whenever the key changes, so a key that comes back gets another group. Sort by the key first.",
  link: "https://docs.python.org/3/library/itertools.html#itertools.groupby",
  terms: ["groupby"],
  edits: [
    edit(
      "other-output",
      "(call arguments: (argument_list . (_) @items)) @it",
      ['print([k for k, _ in groupby("aba")])', 'sorted("aba")'],
      ({ it, items }) => {
        const [, key] = argumentsOf(it);
        const by = key ? `, key=${(field(key, "value") ?? key).text}` : "";
        return calleeOf(it) === "groupby"
          ? avoiding([replace(items, `sorted(${items.text}${by})`)], {
              trapped: `\`groupby\` takes ${q(items)} as it comes, and starts a new group at each change of key, even to a key that it has seen.`,
              safe: `Sorting brings the equal keys of ${q(items)} together, so \`groupby\` makes one group for each, in sorted order.`,
            })
          : undefined;
      },
    ),
  ],
};
