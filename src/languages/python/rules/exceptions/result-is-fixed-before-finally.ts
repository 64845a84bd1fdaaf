import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, lineAfter, q } from "../../lookups/edits.ts";

export const rule: Rule = {
  title: "The result is worked out before `finally` runs",
  text: "`return x` evaluates `x` and then runs the `finally` block. Assigning to `x` there does not change the result, unless that block returns too.",
  link: "https://docs.python.org/3/reference/compound_stmts.html#finally-clause",
  terms: ["finally"],
  edits: [
    edit(
      "other-output",
      "(try_statement body: (_ (return_statement (identifier) @name) .) (finally_clause (block (expression_statement (_ left: (identifier) @target)) @it .)))",
      [
        "def f():\n    n = 1\n    try:\n        return n\n    finally:\n        n = 2\nprint(f())",
        "n = 2\n        return n",
      ],
      ({ it, name, target }) =>
        name.text === target.text
          ? avoiding([lineAfter(it, `return ${name.text}`)], {
              trapped: `${q(`return ${name.text}`)} has already taken the value of ${q(name)} when the \`finally\` block runs, so ${q(it)} comes too late.`,
              safe: `The \`finally\` block returns ${q(name)} again after ${q(it)}, and that replaces the first result.`,
            })
          : undefined,
    ),
  ],
};
