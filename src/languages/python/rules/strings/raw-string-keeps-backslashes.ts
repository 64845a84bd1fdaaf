import { insertBefore, replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q, springing } from "../../lookups/edits.ts";
import { isShown } from "../../lookups/shown.ts";
import { originOf } from "../../lookups/values.ts";
import { calleeOf } from "../../results.ts";

export const rule: Rule = {
  title: "A raw string keeps its backslashes",
  text: "In an ordinary string, an escape such as `\\n` is one character. In a raw string it is two: the backslash and the letter.",
  link: "https://docs.python.org/3/reference/lexical_analysis.html#escape-sequences",
  terms: ["raw", "escape", "backslash"],
  edits: [
    edit(
      "other-output",
      "(call arguments: (_ . (_) @value .)) @it",
      ['print(len("a\\n"))', 'r"a\\n"'],
      ({ it, value }) => {
        const origin = originOf(value);
        const sequence = /^r?"[^\\]*(\\[nt\\])[^\\]*"$/.exec(origin?.text ?? "")?.[1];
        if (calleeOf(it) !== "len" || !origin || !sequence || !isShown(it)) return undefined;
        const both = {
          trapped: `${q(sequence)} is an escape, which stands for a single character.`,
          safe: `The string is raw, so ${q(sequence)} is no escape, and counts as two characters.`,
        };
        return origin.text.startsWith("r")
          ? springing([replace(origin, origin.text.slice(1))], both)
          : avoiding([insertBefore(origin, "r")], both);
      },
    ),
  ],
};
