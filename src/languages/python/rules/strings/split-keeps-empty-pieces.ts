import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q, springing } from "../../lookups/edits.ts";
import { isShown } from "../../lookups/shown.ts";
import { callAround, textOf } from "../../lookups/values.ts";
import { calleeOf } from "../../results.ts";

export const rule: Rule = {
  title: "`split` with a separator keeps empty pieces",
  text: '`split()` takes any run of whitespace as one gap, and gives no empty pieces. `split(" ")` cuts at every single space, so it may.',
  link: "https://docs.python.org/3/library/stdtypes.html#str.split",
  terms: ["split"],
  edits: [
    edit(
      "other-output",
      "(call function: (attribute object: (_) @text) arguments: (_) @given) @it",
      ['print("a  b".split(" "))', ".split()"],
      ({ it, text, given }) => {
        const isCounted = calleeOf(callAround(it)) === "len" && isShown(callAround(it));
        if (calleeOf(it) !== "split" || textOf(text) === undefined || !(isShown(it) || isCounted)) return undefined;
        const both = {
          trapped: `With \`" "\` as separator, ${q(text)} is cut at every single space, and each piece is kept, even an empty one.`,
          safe: `With no separator, \`split\` gives only the words of ${q(text)}, and never an empty piece.`,
        };
        if (given.text === '(" ")') return avoiding([replace(given, "()")], both);
        return given.text === "()" ? springing([replace(given, '(" ")')], both) : undefined;
      },
    ),
  ],
};
