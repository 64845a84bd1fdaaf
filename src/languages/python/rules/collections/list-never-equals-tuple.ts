import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q, wrap } from "../../lookups/edits.ts";
import { decides } from "../../lookups/shown.ts";
import { kindOf } from "../../lookups/values.ts";

export const rule: Rule = {
  title: "A list never equals a tuple",
  text: "`==` does not convert between a list and a tuple, so they are unequal even with the same items.",
  link: "https://docs.python.org/3/reference/expressions.html#value-comparisons",
  terms: ["tuple", "compar"],
  edits: [
    edit(
      "other-output",
      '(comparison_operator . (_) @left . ["==" "!="] . (_) @right .) @it',
      ["print([1, 2] == (1, 2))", "list((1, 2))"],
      ({ it, left, right }) => {
        const [list, tuple] = kindOf(left) === "list" ? [left, right] : [right, left];
        if (kindOf(list) !== "list" || kindOf(tuple) !== "tuple" || !decides(it)) return undefined;
        return avoiding([wrap(tuple, "list")], {
          trapped: `${q(list)} is a list and ${q(tuple)} is a tuple, so they are unequal, though their items match.`,
          safe: `${q(tuple)} is made into a list first, so two lists are compared, item by item.`,
        });
      },
    ),
  ],
};
