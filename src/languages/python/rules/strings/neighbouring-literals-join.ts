import { insertAfter } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";

export const rule: Rule = {
  title: "Neighbouring string literals are joined",
  text: "String literals with nothing between them are one string. So a missing comma in a list is no error: it joins two items.",
  link: "https://docs.python.org/3/reference/lexical_analysis.html#string-literal-concatenation",
  terms: ["concatenat", "comma"],
  edits: [
    edit(
      "other-output",
      "[(list (concatenated_string . (string) @first . (string) @second .) @it) (tuple (concatenated_string . (string) @first . (string) @second .) @it)]",
      ['names = ["a", "b" "c"]\nprint(len(names))', '"b", "c"'],
      ({ first, second }) =>
        avoiding([insertAfter(first, ",")], {
          trapped: `There is no comma between ${q(first)} and ${q(second)}, so they are joined into one item.`,
          safe: `A comma parts ${q(first)} from ${q(second)}, so they are two items.`,
        }),
    ),
  ],
};
