import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { edit, linesAt, q, springing } from "../../lookups/edits.ts";
import { readsIn } from "../../names.ts";

export const rule: Rule = {
  title: "The whole right side is evaluated first",
  text: "In `a, b = x, y`, both values are worked out before either name is assigned. Two separate assignments let the second see the first.",
  link: "https://docs.python.org/3/reference/simple_stmts.html#assignment-statements",
  terms: ["swap", "simultaneous", "multiple assignment"],
  edits: [
    edit(
      "other-output",
      "(expression_statement (assignment left: (pattern_list . (identifier) @a . (identifier) @b .) right: (expression_list . (_) @x . (_) @y .)) @it)",
      ["a = 1\nb = 2\na, b = b, a\nprint(a, b)", "a = b\nb = a"],
      ({ it, a, b, x, y }) =>
        readsIn(y, a.text).length === 0 || it.parent?.parent?.type !== "module"
          ? undefined
          : springing([replace(it, linesAt(it, `${a.text} = ${x.text}`, `${b.text} = ${y.text}`))], {
              safe: `In ${q(it)}, both values are worked out before either name changes, so ${q(b)} is computed from the old ${q(a)}.`,
              trapped: `${q(a)} has already changed when ${q(`${b.text} = ${y.text}`)} runs, so that uses the new ${q(a)}.`,
            }),
    ),
  ],
};
