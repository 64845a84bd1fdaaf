import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { edit, q } from "../../lookups/edits.ts";
import { isShown } from "../../lookups/shown.ts";
import { lengthOf } from "../../lookups/values.ts";

export const rule: Rule = {
  title: "A slice stops before its end",
  text: "`items[a:b]` starts at index `a` and stops before index `b`. Indexes count from 0, and negative ones from the end, where -1 is the last.",
  link: "https://docs.python.org/3/library/stdtypes.html#common-sequence-operations",
  terms: ["slic"],
  everyday: true,
  edits: [
    edit(
      "other-output",
      "(subscript value: (_) @owner subscript: (slice) @slice) @it",
      ['word = "abcd"\nprint(word[1:-1])', "word[1:-2]"],
      ({ it, owner, slice }) => {
        const [, from, to] = /^(-?\d+)?:(-?\d+)$/.exec(slice.text) ?? [];
        const length = lengthOf(owner);
        if (!to || !length || !isShown(it) || Math.abs(Number(to)) > length || Number(to) === 0) return undefined;
        // The first few items are no puzzle.
        if (!Number(from) && Number(to) > 0) return undefined;
        const place = (index: number): string =>
          index < 0 ? `index ${index}, which is ${length + index}` : `index ${index}`;
        const span = (end: number): string =>
          `The slice of ${q(owner)} starts at ${place(Number(from ?? 0))}, and stops just before ${place(end)}.`;
        const end = Number(to) - 1;
        return { replacements: [replace(slice, `${from ?? ""}:${end}`)], before: span(Number(to)), after: span(end) };
      },
    ),
  ],
};
