import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";
import { decides } from "../../lookups/shown.ts";
import { kindOf } from "../../lookups/values.ts";

const SORTS: Record<string, string> = { int: "number", float: "number", str: "string", list: "list", tuple: "tuple" };

export const rule: Rule = {
  title: "Unlike types can be compared, but not ordered",
  text: "`<` and `>` raise `TypeError` between a number, a string, a list and a tuple, since none is converted to another. `==` on the same pair is just false.",
  link: "https://docs.python.org/3/reference/expressions.html#value-comparisons",
  terms: ["compar", "unorderable"],
  panic:
    /^TypeError: '[<>]=?' not supported between instances of '(int|float|str|list|tuple)' and '(int|float|str|list|tuple)'/,
  sharesPanic: true,
  edits: [
    edit(
      "runs",
      '(comparison_operator . (_) @left . ["<" ">" "<=" ">="] @operator . (_) @right .) @it',
      ['print("7" < 8)', '"7" == 8'],
      ({ it, left, operator, right }) => {
        const [one, other] = [left, right].map((each) => SORTS[kindOf(each) ?? ""]);
        if (!one || !other || one === other || !decides(it)) return undefined;
        const start = `${q(left)} is a ${one} and ${q(right)} is a ${other}`;
        return avoiding([replace(operator, "==")], {
          trapped: `${start}. There is no order between those, so ${q(operator)} raises.`,
          safe: `${start}. \`==\` converts neither and does not raise: they are just unequal.`,
        });
      },
    ),
  ],
};
