import { insertBefore, replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { avoiding, edit, q, type Sides, springing } from "../../lookups/edits.ts";
import { isShownAfter } from "../../lookups/shown.ts";
import { lengthOf } from "../../lookups/values.ts";

function sides(starred: string, value: SyntaxNode): Sides {
  return {
    trapped: `${q(value)} has a length of ${lengthOf(value)}, but there are ${field(value.parent, "left")?.namedChildCount} names on the left, and none has a star to make up the difference.`,
    safe: `Each plain name takes one item of ${q(value)}, and ${q(`*${starred}`)} takes whatever is left over, always as a list.`,
  };
}

export const rule: Rule = {
  title: "Unpacking needs a name for each item",
  text: "Unpacking raises `ValueError` unless there are exactly as many items as names. One starred name may take any number of them, as a list.",
  link: "https://docs.python.org/3/reference/simple_stmts.html#assignment-statements",
  terms: ["unpack", "star"],
  panic: /^ValueError: (too many|not enough) values to unpack/,
  edits: [
    edit(
      "runs",
      "(assignment left: (_ (identifier) @last .) right: (_) @value) @it",
      ["a, b = [1, 2, 3]\nprint(b)", "*b"],
      ({ last, value }) =>
        lengthOf(value) === undefined ? undefined : avoiding([insertBefore(last, "*")], sides(last.text, value)),
    ),
    edit(
      "panics",
      "(assignment left: (_ (list_splat_pattern (identifier) @name) @it) right: (_) @value)",
      ["a, *b = [1, 2, 3]\nprint(b)", "a, b ="],
      ({ it, name, value }) =>
        lengthOf(value) !== undefined && isShownAfter(value, name.text)
          ? springing([replace(it, name.text)], sides(name.text, value))
          : undefined,
    ),
  ],
};
