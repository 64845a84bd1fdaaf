import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";
import { lengthOf } from "../../lookups/values.ts";

export const rule: Rule = {
  title: "`zip` stops at its shortest argument",
  text: "`zip` ends as soon as one argument runs out, and silently drops the rest of the others. `itertools.zip_longest` goes on, filling in with `None`.",
  link: "https://docs.python.org/3/library/functions.html#zip",
  terms: ["zip"],
  edits: [
    edit(
      "other-output",
      "(call function: (identifier) @callee arguments: (_ . (_) @one . (_) @other .)) @it",
      ['print(list(zip([1, 2], "a")))', "zip_longest("],
      ({ callee, one, other }) => {
        const [first, second] = [lengthOf(one), lengthOf(other)];
        if (callee.text !== "zip" || first === undefined || second === undefined) return undefined;
        const [short, long] = first < second ? [one, other] : [other, one];
        return avoiding([replace(callee, "zip_longest")], {
          trapped: `${q(short)} runs out first, so \`zip\` stops there, and the rest of ${q(long)} is never paired.`,
          safe: `\`zip_longest\` goes on to the end of ${q(long)}, with \`None\` in place of what ${q(short)} lacks.`,
        });
      },
    ),
  ],
};
