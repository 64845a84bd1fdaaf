import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q, wrap } from "../../lookups/edits.ts";
import { kindOf } from "../../lookups/values.ts";

export const rule: Rule = {
  title: "`+` does not mix strings and numbers",
  text: "`+` does not turn a number into a string, or a string into a number. Adding one to the other raises `TypeError`.",
  link: "https://docs.python.org/3/library/stdtypes.html#common-sequence-operations",
  terms: ["TypeError", "concatenat", "convert"],
  panic:
    /^TypeError: (can only concatenate str \(not "(int|float)"|unsupported operand type\(s\) for \+: '(int|float)' and 'str')/,
  edits: [
    edit(
      "runs",
      '(binary_operator left: (_) @left operator: "+" right: (_) @right) @it',
      ['print("2" + 3)', "str(3)"],
      ({ left, right }) => {
        const [text, number] = kindOf(left) === "str" ? [left, right] : [right, left];
        if (kindOf(text) !== "str" || !["int", "float"].includes(kindOf(number) ?? "")) return undefined;
        return avoiding([wrap(number, "str")], {
          trapped: `${q(text)} is a string and ${q(number)} is a number, and \`+\` converts neither.`,
          safe: `\`str\` turns ${q(number)} into text first, so \`+\` joins two strings, and adds nothing up.`,
        });
      },
    ),
  ],
};
