import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { edit } from "../../lookups/edits.ts";
import { isShown } from "../../lookups/shown.ts";
import { kindOf, numberOf, originOf } from "../../lookups/values.ts";

export const rule: Rule = {
  title: "`//` rounds down, and `%` takes the divisor's sign",
  text: "`//` rounds towards minus infinity, not towards zero. To match, the result of `%` has the sign of the divisor.",
  link: "https://docs.python.org/3/faq/programming.html#why-does-22-10-return-3",
  terms: ["floor", "negative", "modul", "remainder"],
  edits: [
    edit(
      "other-output",
      '(binary_operator left: (_) @left operator: ["//" "%"] @operator right: (_) @right) @it',
      ["print(-7 // 2)", "print(7 // 2)"],
      ({ it, left, operator, right }) => {
        const [a, b] = [numberOf(left), numberOf(right)];
        const origin = originOf(left);
        if (!a || !b || !origin || b < 0 || a % b === 0 || !Number.isInteger(a) || !Number.isInteger(b) || !isShown(it))
          return undefined;
        if ([left, right].some((each) => kindOf(each) !== "int")) return undefined;
        if (a > 0 && operator.text === "%") return undefined;
        const told = (n: number): string => {
          const floor = Math.floor(n / b);
          const start = `${n} divided by ${b} lies between ${floor} and ${floor + 1}, and \`//\` takes the lower${n < 0 ? ", not the one nearer to zero" : ""}.`;
          return operator.text === "//"
            ? start
            : `${start} \`%\` gives what must be added to ${floor} * ${b} to reach ${n}.`;
        };
        return { replacements: [replace(origin, `${-a}`)], before: told(a), after: told(-a) };
      },
    ),
  ],
};
