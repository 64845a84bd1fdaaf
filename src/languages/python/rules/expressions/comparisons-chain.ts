import { insertAfter, insertBefore, replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { avoiding, edit, q, springing } from "../../lookups/edits.ts";
import { decides } from "../../lookups/shown.ts";
import { kindOf } from "../../lookups/values.ts";

export const rule: Rule = {
  title: "Comparisons chain",
  text: "`a < b < c` means `a < b and b < c`, and so it is for any run of `==`, `<`, `is` and `in`. Brackets break the chain, so that a bool is compared instead.",
  link: "https://docs.python.org/3/reference/expressions.html#comparisons",
  terms: ["chain"],
  edits: [
    edit(
      "other-output",
      "(comparison_operator . (_) @a . (_) @b . (_) @c .) @it",
      ["print(3 > 2 > 1)", "(3 > 2) > 1"],
      ({ it, a, b, c }) => {
        const between = (from: SyntaxNode, to: SyntaxNode): string =>
          it.text.slice(from.startIndex - it.startIndex, to.endIndex - it.startIndex);
        const isPlain = [a, b, c].every((each) => ["int", "bool", "list"].includes(kindOf(each) ?? ""));
        if (!isPlain || !decides(it)) return undefined;
        return avoiding([insertBefore(a, "("), insertAfter(b, ")")], {
          trapped: `${q(it)} is a chain, which means ${q(`${between(a, b)} and ${between(b, c)}`)}.`,
          safe: `The brackets break the chain: ${q(between(a, b))} is worked out first, and it is the resulting bool that is set against ${q(c)}.`,
        });
      },
    ),
    edit(
      "other-output",
      "(comparison_operator . (parenthesized_expression (comparison_operator . (_) . (_) @b .) @inner) @group . (_) @c .) @it",
      ["print((3 > 2) > 1)", "3 > 2 > 1"],
      ({ it, group, inner, b, c }) =>
        decides(it)
          ? springing([replace(group, inner.text)], {
              safe: `The brackets break the chain: ${q(inner)} is worked out first, and it is the resulting bool that is set against ${q(c)}.`,
              trapped: `With no brackets it is a chain, which means ${q(`${inner.text} and ${b.text}${it.text.slice(group.text.length)}`)}.`,
            })
          : undefined,
    ),
  ],
};
