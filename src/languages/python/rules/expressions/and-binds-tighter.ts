import { insertAfter, insertBefore } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";
import { decides } from "../../lookups/shown.ts";

export const rule: Rule = {
  title: "`and` binds tighter than `or`",
  text: "`a or b and c` means `a or (b and c)`. So if `a` is true, it is the result, and the rest is not looked at.",
  link: "https://docs.python.org/3/reference/expressions.html#operator-precedence",
  terms: ["precedence"],
  edits: [
    edit(
      "other-output",
      '(boolean_operator left: (_) @a operator: "or" right: (boolean_operator left: (_) @b operator: "and" right: (_) @c) @both) @it',
      ["print(True or False and False)", "(True or False) and"],
      ({ it, a, b, c, both }) =>
        decides(it)
          ? avoiding([insertBefore(a, "("), insertAfter(b, ")")], {
              trapped: `This means ${q(`${a.text} or (${both.text})`)}, and ${q(a)} counts as true, so it is the result.`,
              safe: `The brackets put \`or\` first. That counts as true, so \`and\` gives its right side, ${q(c)}.`,
            })
          : undefined,
    ),
  ],
};
