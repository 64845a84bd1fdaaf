import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";

export const rule: Rule = {
  title: "Keyword arguments follow positional ones",
  text: "In a call, no plain positional argument may follow a keyword argument. That is a syntax error, so nothing runs.",
  link: "https://docs.python.org/3/tutorial/controlflow.html#keyword-arguments",
  terms: ["keyword argument", "positional"],
  error: { codes: ["SyntaxError"], message: /positional argument follows keyword/ },
  edits: [
    edit(
      "compiles",
      "(call arguments: (_ . (keyword_argument value: (_) @value) @given . (expression) @next)) @it",
      ["def area(w, h):\n    return w * h\nprint(area(w=2, 3))", "area(2, 3)"],
      ({ given, value, next }) =>
        avoiding([replace(given, value.text)], {
          trapped: `The positional argument ${q(next)} follows the keyword argument ${q(given)}.`,
          safe: `${q(value)} and ${q(next)} are both given by position, with no keyword argument before them.`,
        }),
    ),
  ],
};
