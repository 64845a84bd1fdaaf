import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { edit, q } from "../../lookups/edits.ts";
import { isShown } from "../../lookups/shown.ts";
import { truthOf } from "../../lookups/truth.ts";
import { kindOf, originOf } from "../../lookups/values.ts";

export const rule: Rule = {
  title: "`and` and `or` give one of their operands",
  text: "`x or y` gives `x` if that is true, and otherwise `y`. `x and y` gives `x` if that is false, and otherwise `y`. Neither turns its result into a bool.",
  link: "https://docs.python.org/3/reference/expressions.html#boolean-operations",
  terms: ["operand", "short-circuit", "short circuit"],
  edits: [
    edit(
      "other-output",
      "(boolean_operator left: (_) @left operator: _ @operator right: (_) @right) @it",
      ['print(0 or "a")', '0 and "a"'],
      ({ it, left, operator, right }) => {
        const truth = truthOf(left);
        if (
          truth === undefined ||
          !kindOf(right) ||
          !isShown(it) ||
          [left, right].every((each) => kindOf(each) === "bool")
        )
          return undefined;
        const origin = originOf(left);
        const subject = left.type === "identifier" ? `${q(left)} is ${q(origin)}, which` : q(left);
        const start = kindOf(left) === "bool" ? `The left side is ${truth}` : `${subject} counts as ${truth}`;
        const gives = (word: string): string =>
          `${start}, so ${q(word)} gives ${truth === (word === "or") ? `${q(left)} itself, without looking further` : `its right side, ${q(right)}, just as it is`}.`;
        const other = operator.text === "or" ? "and" : "or";
        return { replacements: [replace(operator, other)], before: gives(operator.text), after: gives(other) };
      },
    ),
  ],
};
