import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q, wrap } from "../../lookups/edits.ts";
import { textOf } from "../../lookups/values.ts";
import { calleeOf } from "../../results.ts";

export const rule: Rule = {
  title: "`int` reads only whole numbers from text",
  text: "`int` accepts a float, but a string must spell a whole number. One with a decimal point raises `ValueError`.",
  link: "https://docs.python.org/3/library/functions.html#int",
  terms: ["ValueError", "convert"],
  panic: /^ValueError: invalid literal for int\(\) with base 10: '-?\d+\.\d*'/,
  edits: [
    edit(
      "runs",
      "(call arguments: (_ . (_) @value .)) @it",
      ['print(int("2.5"))', 'int(float("2.5"))'],
      ({ it, value }) =>
        calleeOf(it) === "int" && textOf(value)
          ? avoiding([wrap(value, "float")], {
              trapped: `${q(value)} is a string with a decimal point, and \`int\` reads only whole numbers from text.`,
              safe: `\`float\` reads ${q(value)}, and \`int\` then drops the fraction of that number.`,
            })
          : undefined,
    ),
  ],
};
