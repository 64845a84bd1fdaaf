import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { isBlamed } from "../../lookups/error-lines.ts";

function toCharacter({ value, literal }: Captures, { faults }: Subject): Change | undefined {
  const content = literal?.text.slice(1, -1) ?? "";
  if (!value || !literal || [...content].length !== 1 || content === "'" || !isBlamed(literal, faults))
    return undefined;
  return {
    replacements: [replace(literal, `'${content}'`)],
    before: `\`${value.text}\` is a number that stands for a character, while \`${literal.text}\` in double quotes is a string.`,
    after: `\`'${content}'\` in single quotes is a numeric constant, so it can be compared with \`${value.text}\`.`,
  };
}

export const rule: Rule = {
  title: "A byte or a rune is not a string",
  text: "A `byte` or a `rune`, such as indexing or ranging over a string gives, is an integer. It goes with a literal in single quotes, and not with a string, however short.",
  link: "https://go.dev/ref/spec#Rune_literals",
  terms: ["rune", "single quot"],
  error: {
    codes: ["MismatchedTypes"],
    message: /mismatched types ((byte|rune) and (untyped )?string|(untyped )?string and (byte|rune))\)/,
  },
  edits: [
    {
      query: '(binary_expression left: (_) @value ["==" "!="] right: (interpreted_string_literal) @literal)',
      expects: "compiles",
      change: toCharacter,
      example: { code: 's := "ab"\nfmt.Println(s[0] == "a")', becomes: "'a'" },
    },
  ],
};
