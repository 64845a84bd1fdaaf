import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";
import { isShown } from "../../lookups/shown.ts";
import { callAround, numberOf } from "../../lookups/values.ts";
import { calleeOf } from "../../results.ts";

export const rule: Rule = {
  title: "A range stops before its end",
  text: "`range(start, stop, step)` never includes `stop`, whether it counts up or down.",
  link: "https://docs.python.org/3/library/stdtypes.html#range",
  terms: ["range"],
  everyday: true,
  edits: [
    edit(
      "other-output",
      "(call arguments: (_ . (_) @start . (_) @stop . (_) @step .)) @it",
      ["print(list(range(6, 0, -2)))", "range(6, -1, -2)"],
      ({ it, start, stop, step }) => {
        const [end, stride] = [numberOf(stop), numberOf(step)];
        if (
          calleeOf(it) !== "range" ||
          end === undefined ||
          !stride ||
          !isShown(callAround(it)) ||
          calleeOf(callAround(it)) === "print"
        )
          return undefined;
        const further = end + Math.sign(stride);
        const counts = `The range counts from ${q(start)} in steps of ${q(step)}`;
        return avoiding([replace(stop, `${further}`)], {
          trapped: `${counts}. It would land on ${end}, but that is its end, which is left out.`,
          safe: `${counts} and stops before ${further}, so ${end} is its last number.`,
        });
      },
    ),
  ],
};
