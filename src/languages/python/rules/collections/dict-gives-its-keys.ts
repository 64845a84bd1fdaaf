import { insertAfter } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field } from "../../../syntax.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";
import { decides } from "../../lookups/shown.ts";
import { kindOf, originOf } from "../../lookups/values.ts";

export const rule: Rule = {
  title: "`in` looks at a dict's keys",
  text: "`x in d` asks about a dict's keys only. Its values are searched with `x in d.values()`.",
  link: "https://docs.python.org/3/library/stdtypes.html#mapping-types-dict",
  terms: ["key", "membership"],
  edits: [
    edit(
      "other-output",
      '(comparison_operator . (_) @item . ["in" "not in"] . (identifier) @owner .) @it',
      ['ages = {"a": 1}\nprint(1 in ages)', "ages.values()"],
      ({ it, item, owner }) => {
        const isValue = originOf(owner)?.namedChildren.some((pair) => field(pair, "value")?.text === item.text);
        if (!isValue || kindOf(owner) !== "dict" || !decides(it)) return undefined;
        return avoiding([insertAfter(owner, ".values()")], {
          trapped: `The test looks only at the keys of ${q(owner)}, and ${q(item)} is one of its values, not a key.`,
          safe: `The test looks at the values of ${q(owner)}, and ${q(item)} is among them.`,
        });
      },
    ),
  ],
};
