import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";
import { decides } from "../../lookups/shown.ts";
import { originOf } from "../../lookups/values.ts";

export const rule: Rule = {
  title: "NaN equals nothing, not even itself",
  text: "Every `==` with a NaN is false, and every `!=` true. Infinity, on the other hand, equals itself.",
  link: "https://docs.python.org/3/reference/expressions.html#value-comparisons",
  terms: ["nan"],
  edits: [
    edit(
      "other-output",
      '(comparison_operator . (_) @left . ["==" "!="] . (_) @right .) @it',
      ['x = float("nan")\nprint(x == x)', 'float("inf")'],
      ({ it, left, right }) => {
        const origins = [left, right]
          .flatMap((each) => originOf(each) ?? [])
          .filter(({ text }) => /^(float\("nan"\)|math\.nan)$/i.test(text));
        if (origins.length < 2 || !decides(it)) return undefined;
        const distinct = origins.filter((each, index) => index === 0 || each.id !== origins[0]?.id);
        return avoiding(
          distinct.map((each) => replace(each, each.text.replace(/nan/i, "inf"))),
          {
            trapped: `Both sides of ${q(it)} are NaN, which is unequal to everything, itself included.`,
            safe: `Both sides of ${q(it)} are infinity, which equals itself like any float but NaN.`,
          },
        );
      },
    ),
  ],
};
