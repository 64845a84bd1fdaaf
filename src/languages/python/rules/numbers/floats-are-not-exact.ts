import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";
import { decides } from "../../lookups/shown.ts";

export const rule: Rule = {
  title: "Most decimal fractions are not exact as floats",
  text: "A float is a binary fraction, so numbers such as 0.1 are stored a little off, and sums of them may miss by a hair. Compare with `math.isclose`, not `==`.",
  link: "https://docs.python.org/3/tutorial/floatingpoint.html",
  terms: ["floating", "precision", "binary"],
  edits: [
    edit(
      "other-output",
      '(comparison_operator . (binary_operator) @sum . "==" . (float) @total .) @it',
      ["print(0.1 + 0.2 == 0.3)", "math.isclose("],
      ({ it, sum, total }) =>
        decides(it)
          ? avoiding([replace(it, `math.isclose(${sum.text}, ${total.text})`)], {
              trapped: `These fractions have no exact form in binary, so ${q(sum)} comes out a hair away from ${q(total)}, and \`==\` allows no difference.`,
              safe: `${q(sum)} comes out a hair away from ${q(total)}, and \`isclose\` allows for so small a difference.`,
            })
          : undefined,
    ),
  ],
};
