import { swap } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";

export const rule: Rule = {
  title: "Parameters with defaults come last",
  text: "Once a positional parameter has a default, the positional ones after it need one too. Otherwise the `def` is a syntax error, and nothing runs.",
  link: "https://docs.python.org/3/reference/compound_stmts.html#function-definitions",
  terms: ["default"],
  error: { codes: ["SyntaxError"], message: /(non-default argument|without a default) follows/ },
  edits: [
    edit(
      "compiles",
      "(parameters (default_parameter name: (_) @name) @first . (identifier) @it)",
      ["def area(w=1, h):\n    return w * h", "(h, w=1)"],
      ({ it, first, name }) =>
        avoiding(swap(first, it), {
          trapped: `${q(it)} has no default, yet it follows ${q(name)}, which has one.`,
          safe: `${q(it)}, which has no default, comes before ${q(name)}, which has one.`,
        }),
    ),
  ],
};
