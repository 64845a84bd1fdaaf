import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { quoted } from "../../lookups/expression-text.ts";

export const rule: Rule = {
  title: "A tuple has fields, not indexes",
  text: "A tuple's elements may differ in type, so the position must be fixed in the code. Write `pair.0`; square brackets don't work on a tuple.",
  link: "https://doc.rust-lang.org/reference/expressions/tuple-expr.html#tuple-indexing-expressions",
  terms: ["tuple"],
  everyday: true,
  error: { codes: ["E0608"], message: /of type `&?\((?!\))/ },
  example: "let first = (1, 2)[0];",
  edits: [
    {
      query: "(field_expression value: (identifier) @tuple field: (integer_literal) @position) @access",
      expects: "fails",
      change({ access, tuple, position }): Change | undefined {
        if (!access || !tuple || !position) return undefined;
        const indexed = `${tuple.text}[${position.text}]`;
        return {
          replacements: [replace(access, indexed)],
          before: `${quoted(tuple)} is a tuple, and ${quoted(access)} picks one of its elements as a field.`,
          after: `${quoted(tuple)} is a tuple, so ${quoted(indexed)} is refused, though the position is a constant.`,
        };
      },
      example: { code: "let pair = (1, 2);\nlet first = pair.0;", becomes: "pair[0]" },
    },
  ],
};
