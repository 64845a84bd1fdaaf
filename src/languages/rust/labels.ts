import { placeholdersOnly } from "../labels.ts";
import { type Replacement, replace } from "../rules/replacements.ts";
import { matchesOf, type SyntaxNode } from "../syntax.ts";

const FORMATS = `((macro_invocation macro: (identifier) @name (token_tree . (string_literal) @format))
  (#any-of? @name "println" "print"))`;
const PLACEHOLDER = /\{[^{}]*\}/g;

/** Takes out the words that are printed beside values. */
export function labelsIn(root: SyntaxNode): Replacement[] {
  return matchesOf(root, FORMATS).flatMap(({ format }) => {
    // Escapes with braces in them would be taken for placeholders.
    if (!format || /\{\{|\}\}|\\u/.test(format.text)) return [];
    const text = placeholdersOnly(format.text.slice(1, -1), PLACEHOLDER);
    return text ? replace(format, `"${text}"`) : [];
  });
}
