import { insertAfter, insertBefore } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";
import { isShown } from "../../lookups/shown.ts";

export const rule: Rule = {
  title: "`**` binds tighter than a minus, and from the right",
  text: "`-a ** b` means `-(a ** b)`, and `a ** b ** c` means `a ** (b ** c)`.",
  link: "https://docs.python.org/3/reference/expressions.html#the-power-operator",
  terms: ["precedence", "exponent", "associativ"],
  edits: [
    edit(
      "other-output",
      '(unary_operator operator: "-" argument: (binary_operator left: (_) @base operator: "**") @power) @it',
      ["print(-3 ** 2)", "(-3) ** 2"],
      ({ it, base, power }) =>
        isShown(it)
          ? avoiding([insertBefore(it, "("), insertAfter(base, ")")], {
              trapped: `${q(power)} is worked out first, and the minus is applied to the result.`,
              safe: `The brackets make ${q(`-${base.text}`)} the base, so the minus is raised to the power too.`,
            })
          : undefined,
    ),
    edit(
      "other-output",
      '(binary_operator left: (_) @a operator: "**" right: (binary_operator left: (_) @b operator: "**" right: (_) @c) @upper) @it',
      ["print(2 ** 1 ** 3)", "(2**1) ** 3"],
      ({ it, a, b, c, upper }) =>
        isShown(it)
          ? avoiding([insertBefore(a, "("), insertAfter(b, ")")], {
              trapped: `Powers group from the right, so ${q(upper)} is worked out first, and ${q(a)} is raised to that.`,
              safe: `The brackets put ${q(`${a.text} ** ${b.text}`)} first, and the result is raised to ${q(c)}.`,
            })
          : undefined,
    ),
  ],
};
