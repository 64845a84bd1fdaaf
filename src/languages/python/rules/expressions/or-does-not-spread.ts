import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";
import { decides, runsOnce } from "../../lookups/shown.ts";
import { truthOf } from "../../lookups/truth.ts";

export const rule: Rule = {
  title: "`or` does not repeat a comparison",
  text: "`x == a or b` means `(x == a) or b`, so `b` is compared with nothing, and only its own truth counts. To test for either, write `x in (a, b)`.",
  link: "https://docs.python.org/3/reference/expressions.html#operator-precedence",
  terms: ["precedence", "always true"],
  edits: [
    edit(
      "other-output",
      '(boolean_operator left: (comparison_operator . (_) @x . "==" . (_) @a .) @test operator: "or" right: [(string) (integer)] @b) @it',
      ["n = 5\nprint(n == 1 or 2)", "n in (1, 2)"],
      ({ it, x, a, b, test }) =>
        decides(it) && truthOf(b)
          ? avoiding([replace(it, `${x.text} in (${a.text}, ${b.text})`)], {
              trapped: `This means ${q(`(${test.text}) or ${b.text}`)}. ${runsOnce(it) ? "The comparison is false, so" : "Where the comparison is false,"} the result is ${q(b)} itself, which counts as true.`,
              safe: `\`in\` compares ${q(x)} with both ${q(a)} and ${q(b)}, and gives a bool.`,
            })
          : undefined,
    ),
  ],
};
