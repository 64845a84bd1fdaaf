import { insertAfter, replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { avoiding, edit, q, type Sides, springing } from "../../lookups/edits.ts";
import { kindOf } from "../../lookups/values.ts";

const TUPLE_PLACES = ["assignment", "argument_list", "keyword_argument", "for_statement", "comparison_operator"];

function sides(item: SyntaxNode): Sides {
  return {
    trapped: `With no comma, the brackets in ${q(`(${item.text})`)} only group, so the value is just the ${kindOf(item) ?? "object"} ${q(item)}, and no tuple.`,
    safe: `The comma after ${q(item)} makes a tuple of that one item.`,
  };
}

export const rule: Rule = {
  title: "The comma makes a tuple, not the brackets",
  text: "`(x)` is just `x`. A tuple of one item needs a comma, as in `(x,)`, and the comma is enough without the brackets.",
  link: "https://docs.python.org/3/tutorial/datastructures.html#tuples-and-sequences",
  terms: ["comma", "singleton", "one item", "single element"],
  edits: [
    edit(
      "other-output",
      "(parenthesized_expression [(string) (integer) (float)] @item) @it",
      ['tags = ("ab")\nprint(len(tags))', '("ab",)'],
      // Brackets after `return` or inside a sum are only a habit, and nobody takes them for a tuple.
      ({ it, item }) =>
        TUPLE_PLACES.includes(it.parent?.type ?? "") ? avoiding([insertAfter(item, ",")], sides(item)) : undefined,
    ),
    edit(
      "other-output",
      "(assignment right: [(tuple . (_) @item .) (expression_list . (_) @item .)] @it)",
      ['tags = ("ab",)\nprint(len(tags))', '("ab")'],
      ({ it, item }) => (kindOf(item) ? springing([replace(it, `(${item.text})`)], sides(item)) : undefined),
    ),
  ],
};
