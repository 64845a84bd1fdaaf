import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { edit, q, springing } from "../../lookups/edits.ts";
import { kindOf, lengthOf } from "../../lookups/values.ts";

export const rule: Rule = {
  title: "`yield from` yields each item",
  text: "`yield items` hands out the whole object as one item. `yield from items` hands out its items one by one.",
  link: "https://docs.python.org/3/reference/expressions.html#yield-expressions",
  terms: ["yield from"],
  edits: [
    edit(
      "other-output",
      '(yield "from" (_) @items) @it',
      ["def g():\n    yield from [1, 2]\nprint(list(g()))", "yield [1, 2]"],
      ({ it, items }) =>
        lengthOf(items) === undefined || !kindOf(items)
          ? undefined
          : springing([replace(it, `yield ${items.text}`)], {
              safe: `${q(it)} hands out each item of ${q(items)} in turn.`,
              trapped: `A plain \`yield\` hands out all of ${q(items)} as a single item.`,
            }),
    ),
  ],
};
