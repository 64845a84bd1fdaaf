import { insertAfter, replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q, springing } from "../../lookups/edits.ts";
import { isShown } from "../../lookups/shown.ts";
import { lengthOf } from "../../lookups/values.ts";

export const rule: Rule = {
  title: "A slice goes backwards only with a negative step",
  text: "A slice whose start is after its end is empty, unless its step is negative. Then it goes down from the start, and still stops before the end.",
  link: "https://docs.python.org/3/library/stdtypes.html#common-sequence-operations",
  terms: ["slic", "step"],
  edits: [
    edit(
      "other-output",
      "(subscript value: (_) @owner subscript: (slice) @slice) @it",
      ['print("abcd"[3:1])', "[3:1:-1]"],
      ({ it, owner, slice }) => {
        const [, from, to, step] = /^(-?\d+):(-?\d+)(:-1)?$/.exec(slice.text) ?? [];
        const length = lengthOf(owner) ?? 0;
        const [start = 0, end = 0] = [from, to].map((index) => Number(index) + (Number(index) < 0 ? length : 0));
        if (!(start < length && end >= 0 && start > end) || !isShown(it)) return undefined;
        const both = {
          trapped: `The slice would go forwards, but it starts at index ${start} of ${q(owner)}, which is already past its end at ${end}. So it is empty.`,
          safe: `The step of -1 goes backwards from index ${start} of ${q(owner)}, and stops just before it reaches index ${end}.`,
        };
        return step ? springing([replace(slice, `${from}:${to}`)], both) : avoiding([insertAfter(slice, ":-1")], both);
      },
    ),
  ],
};
