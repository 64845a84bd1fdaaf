import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field } from "../../../syntax.ts";
import { isFirstArgumentOf } from "../../lookups/call-parts.ts";
import { isWideString, showsRepresentation } from "../../lookups/value-kinds.ts";

function toOtherUnit({ operand, index }: Captures, { root }: Subject): Change | undefined {
  const fromRunes = field(operand, "type")?.text === "[]rune";
  const text = fromRunes ? field(operand, "operand") : operand;
  if (!operand || !index || !text || !isWideString(text) || showsRepresentation(root)) return undefined;
  if (operand.parent && isFirstArgumentOf(operand.parent, "rune", "byte")) return undefined;
  const byte = `\`${text.text}[${index.text}]\` is the single byte at that offset, and the string has characters that take several bytes.`;
  const rune = `\`[]rune(${text.text})\` decodes the string, so index ${index.text} counts in code points and gives a whole one.`;
  return fromRunes
    ? { replacements: [replace(operand, text.text)], before: rune, after: byte }
    : { replacements: [replace(operand, `[]rune(${text.text})`)], before: byte, after: rune };
}

export const rule: Rule = {
  title: "Indexing a string gives a byte",
  text: "A string is indexed by byte, so `s[i]` may be only part of a character's UTF-8 encoding. Convert to `[]rune` to index by code point.",
  link: "https://go.dev/ref/spec#Index_expressions",
  terms: ["rune", "UTF-8", "code point"],
  edits: [
    {
      query: "(index_expression operand: (_) @operand index: (int_literal) @index)",
      expects: "other-output",
      change: toOtherUnit,
      example: { code: "s := \"éa\"\nfmt.Println(s[1] == 'a')", becomes: "[]rune(s)[1]" },
    },
  ],
};
