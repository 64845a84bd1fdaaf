import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { quoted } from "../../lookups/expression-text.ts";

export const rule: Rule = {
  title: "A raw string has no escapes",
  text: 'In a raw string such as `r"a\\n"`, a backslash is an ordinary character. In any other string literal it starts an escape.',
  link: "https://doc.rust-lang.org/reference/tokens.html#raw-string-literals",
  terms: ["raw string", "escap", "backslash"],
  edits: [
    {
      query: "(raw_string_literal (string_content) @content) @literal",
      expects: "other-output",
      change({ literal, content }): Change | undefined {
        if (!literal?.text.startsWith("r") || !content?.text.includes("\\") || content.text.includes('"'))
          return undefined;
        const plain = `"${content.text}"`;
        return {
          replacements: [replace(literal, plain)],
          before: `${quoted(literal)} is raw, so each backslash stays as it is written.`,
          after: `${quoted(plain)} is not raw, so a backslash in it starts an escape.`,
        };
      },
      example: { code: 'println!("{}", r"a\\nb");', becomes: ', "a\\nb"' },
    },
  ],
};
