import { insertAfter } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt } from "../../lookups/fault-details.ts";

const PROGRAM = "struct Size { wide: u8, high: u8 }\nlet size = Size { wide: 1, high: 2 };";

function refused(type: SyntaxNode | undefined): string {
  return `The pattern leaves out a field of ${quoted(type)}, and has no \`..\` to stand for it.`;
}

function allowed(type: SyntaxNode | undefined): string {
  return `\`..\` stands for the fields of ${quoted(type)} that the pattern does not name.`;
}

export const rule: Rule = {
  title: "A struct pattern names every field, or ends in `..`",
  text: "A struct pattern must account for all of the fields. Those that it does not name need a closing `..`.",
  link: "https://doc.rust-lang.org/error_codes/E0027.html",
  terms: ["destructur", "remaining", "E0027"],
  error: { codes: ["E0027"] },
  edits: [
    {
      query: "(struct_pattern type: (_) @type (field_pattern) @last . (remaining_field_pattern) @rest)",
      expects: "fails",
      change: ({ type, last, rest }) =>
        last &&
        rest && {
          replacements: [{ from: last.endIndex, to: rest.endIndex, text: "" }],
          before: allowed(type),
          after: refused(type),
        },
      example: { code: `${PROGRAM}\nlet Size { wide, .. } = size;`, becomes: "{ wide }" },
    },
    {
      query: "(struct_pattern type: (_) @type (field_pattern) @last .) @pattern",
      expects: "compiles",
      change: ({ type, last, pattern }, { faults }) =>
        last &&
        faultAt(pattern, faults) && {
          replacements: [insertAfter(last, ", ..")],
          before: refused(type),
          after: allowed(type),
        },
      example: { code: `${PROGRAM}\nlet Size { wide } = size;`, becomes: "wide, .." },
    },
  ],
};
