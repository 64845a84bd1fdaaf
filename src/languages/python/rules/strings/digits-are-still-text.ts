import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q, wrap } from "../../lookups/edits.ts";
import { decides } from "../../lookups/shown.ts";
import { textOf } from "../../lookups/values.ts";

export const rule: Rule = {
  title: "A string of digits is still text",
  text: "Operators treat a string of digits as text: `+` joins, `*` repeats, and `<` compares character by character.",
  link: "https://docs.python.org/3/library/stdtypes.html#common-sequence-operations",
  terms: ["concatenat", "repeat", "lexicograph"],
  edits: [
    edit(
      "other-output",
      '[(binary_operator left: (_) @left operator: ["+" "*"] @operator right: (_) @right) (comparison_operator . (_) @left . ["<" ">"] @operator . (_) @right .)] @it',
      ['print("3" * 2)', 'int("3") * 2'],
      ({ it, left, operator, right }) => {
        const texts = [left, right].filter((each) => /^\d+$/.test(textOf(each) ?? ""));
        if (texts.length !== (operator.text === "*" ? 1 : 2) || !decides(it)) return undefined;
        const deed =
          { "+": "joins them", "*": "repeats it" }[operator.text] ??
          "compares them character by character, from the left";
        return avoiding(
          texts.map((each) => wrap(each, "int")),
          {
            trapped: `${texts.map((each) => q(each)).join(" and ")} ${texts.length > 1 ? "are strings" : "is a string"}, so ${q(operator)} ${deed}.`,
            safe: `\`int\` turns the digits into a number first, so ${q(operator)} works on numbers.`,
          },
        );
      },
    ),
  ],
};
