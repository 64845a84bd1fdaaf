import { insertAfter, replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { avoiding, edit, q, type Sides, springing } from "../../lookups/edits.ts";
import { isShown } from "../../lookups/shown.ts";
import { lengthOf } from "../../lookups/values.ts";

function sides(owner: SyntaxNode, index: SyntaxNode, length: number): Sides {
  const start = `${q(owner)} has a length of ${length}, so ${q(index)} is past its last index`;
  return {
    trapped: `${start}, and indexing there raises.`,
    safe: `${start}. A slice that starts there does not raise: it is empty.`,
  };
}

export const rule: Rule = {
  title: "An index must exist, but a slice's bounds need not",
  text: "Indexing past the end raises `IndexError`. A slice cuts its bounds down to the length instead, so it may come out short or empty.",
  link: "https://docs.python.org/3/library/stdtypes.html#common-sequence-operations",
  terms: ["IndexError", "out of range", "slic"],
  panic: /^IndexError: \w+ index out of range/,
  sharesPanic: true,
  edits: [
    edit(
      "runs",
      "(subscript value: (_) @owner subscript: (integer) @index) @it",
      ["a = [1, 2]\nprint(a[2])", "a[2:]"],
      ({ it, owner, index }) => {
        const length = lengthOf(owner);
        return length !== undefined && isShown(it)
          ? avoiding([insertAfter(index, ":")], sides(owner, index, length))
          : undefined;
      },
    ),
    edit(
      "panics",
      '(subscript value: (_) @owner subscript: (slice . (integer) @index . ":") @slice) @it',
      ["a = [1, 2]\nprint(a[5:])", "a[5]"],
      ({ it, owner, index, slice }) => {
        const length = slice.text.startsWith(index.text) && !slice.text.includes("-") ? lengthOf(owner) : undefined;
        return length !== undefined && isShown(it)
          ? springing([replace(slice, index.text)], sides(owner, index, length))
          : undefined;
      },
    ),
  ],
};
