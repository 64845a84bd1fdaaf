import { insertAfter } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";
import { isShown } from "../../lookups/shown.ts";
import { calleeOf } from "../../results.ts";

export const rule: Rule = {
  title: "`next` raises when nothing is left",
  text: "`next` on an iterator that has no more items raises `StopIteration`, unless it is given a default to return.",
  link: "https://docs.python.org/3/library/functions.html#next",
  terms: ["StopIteration", "exhaust"],
  panic: /^StopIteration/,
  edits: [
    edit(
      "runs",
      "(call arguments: (argument_list . (_) @iterator .)) @it",
      ["it = iter([1])\nnext(it)\nprint(next(it))", "next(it, None)"],
      ({ it, iterator }) => {
        const start = `By the last \`next\`, ${q(iterator)} has no items left`;
        return calleeOf(it) === "next" && isShown(it)
          ? avoiding([insertAfter(iterator, ", None")], {
              trapped: `${start}, and with no default \`next\` raises.`,
              safe: `${start}, so \`next\` gives its default, \`None\`.`,
            })
          : undefined;
      },
    ),
  ],
};
