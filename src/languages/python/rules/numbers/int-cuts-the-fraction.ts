import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit } from "../../lookups/edits.ts";
import { isShown } from "../../lookups/shown.ts";
import { numberOf } from "../../lookups/values.ts";

export const rule: Rule = {
  title: "`int` cuts a fraction off",
  text: "`int` of a float drops the fraction, which goes towards zero. It does not round.",
  link: "https://docs.python.org/3/library/functions.html#int",
  terms: ["truncat", "int("],
  edits: [
    edit(
      "other-output",
      "(call function: (identifier) @callee arguments: (_ . (_) @value .)) @it",
      ["print(int(2.9))", "round(2.9)"],
      ({ it, callee, value }) =>
        callee.text === "int" && Math.abs((numberOf(value) ?? 0) % 1) > 0.5 && isShown(it)
          ? avoiding([replace(callee, "round")], {
              trapped: `\`int\` drops the fraction of ${numberOf(value)}, however near the next whole number is.`,
              safe: `\`round\` takes ${numberOf(value)} to the nearest whole number.`,
            })
          : undefined,
    ),
  ],
};
