import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { avoiding, edit, q, type Sides, springing } from "../../lookups/edits.ts";
import { isDiscarded, isShownAfter } from "../../lookups/shown.ts";
import { changesTo } from "../../lookups/values.ts";
import { calleeOf } from "../../results.ts";

function sides(list: SyntaxNode): Sides {
  return {
    trapped: `\`sorted\` returns a new list, which is thrown away here, and leaves ${q(list)} in the order that it had.`,
    safe: `\`sort\` makes no new list: it reorders ${q(list)} itself, from the least item up.`,
  };
}

export const rule: Rule = {
  title: "`sorted` leaves its argument alone",
  text: "`sorted(items)` builds a new list and does not touch `items`. `items.sort()` reorders the list itself.",
  link: "https://docs.python.org/3/howto/sorting.html#sorting-basics",
  terms: ["sorted", "in place", "in-place"],
  edits: [
    edit(
      "other-output",
      "(call arguments: (_ . (identifier) @list .)) @it",
      ["a = [2, 1]\nsorted(a)\nprint(a)", "a.sort()"],
      ({ it, list }) =>
        calleeOf(it) === "sorted" && isDiscarded(it) && isShownAfter(it, list.text)
          ? avoiding([replace(it, `${list.text}.sort()`)], sides(list))
          : undefined,
    ),
    edit(
      "other-output",
      "(call function: (attribute object: (identifier) @list)) @it",
      ["a = [2, 1]\na.sort()\nprint(a)", "sorted(a)"],
      ({ it, list, root }) => {
        const isAllItDoes =
          it.text.endsWith(".sort()") && changesTo(root, list.text).length === 1 && isShownAfter(it, list.text);
        return isAllItDoes && isDiscarded(it)
          ? springing([replace(it, `sorted(${list.text})`)], sides(list))
          : undefined;
      },
    ),
  ],
};
