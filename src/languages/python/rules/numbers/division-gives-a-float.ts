import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";
import { isShown } from "../../lookups/shown.ts";
import { kindOf, numberOf } from "../../lookups/values.ts";

export const rule: Rule = {
  title: "`/` on two ints gives a float",
  text: "`/` gives a float even for two ints that divide exactly. `//` on two ints gives an int.",
  link: "https://docs.python.org/3/reference/expressions.html#binary-arithmetic-operations",
  terms: ["division", "float"],
  edits: [
    edit(
      "other-output",
      '(binary_operator left: (_) @left operator: "/" @operator right: (_) @right) @it',
      ["print(6 / 3)", "6 // 3"],
      ({ it, left, operator, right }) => {
        const isExact =
          (numberOf(left) ?? 1) % (numberOf(right) ?? 2) === 0 && [left, right].every((each) => kindOf(each) === "int");
        return isExact && isShown(it)
          ? avoiding([replace(operator, "//")], {
              trapped: `${q(right)} divides ${q(left)} exactly, but \`/\` gives a float all the same, which prints with \`.0\`.`,
              safe: `${q(left)} and ${q(right)} are both ints, so \`//\` gives an int.`,
            })
          : undefined;
      },
    ),
  ],
};
