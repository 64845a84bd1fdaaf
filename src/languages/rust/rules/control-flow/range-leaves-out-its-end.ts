import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { alsoInMacros } from "../../lookups/macro-arguments.ts";

export const rule: Rule = {
  title: "`..` leaves out its end, and `..=` takes it in",
  text: "`a..b` runs from `a` up to but not including `b`. `a..=b` includes `b`.",
  link: "https://doc.rust-lang.org/reference/expressions/range-expr.html",
  terms: ["inclusive", "exclusive", "half-open", "..="],
  everyday: true,
  edits: [
    alsoInMacros('[".." "..="]', {
      query: '(range_expression [".." "..="] @at . (_) @end) @range',
      expects: "other-output",
      change({ range, at, end }): Change | undefined {
        if (!range || !at || !end) return undefined;
        const start = range.text.slice(0, at.startIndex - range.startIndex);
        const isSlice = range.parent?.type === "index_expression";
        const last = isSlice ? `position ${quoted(end)}, counting from 0` : quoted(end);
        const open = `The range ${quoted(`${start}..${end.text}`)} stops before ${last}.`;
        const closed = `The range ${quoted(`${start}..=${end.text}`)} includes ${last}.`;
        return at.text === ".."
          ? { replacements: [replace(at, "..=")], before: open, after: closed }
          : { replacements: [replace(at, "..")], before: closed, after: open };
      },
      example: { code: 'println!("{}", (1..4).count());', becomes: "1..=4" },
    }),
  ],
};
