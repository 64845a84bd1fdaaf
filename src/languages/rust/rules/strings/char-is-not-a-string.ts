import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { neededBy } from "../../lookups/demands.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt } from "../../lookups/fault-details.ts";
import type { Sentences } from "../../lookups/wording.ts";
import { reversed } from "../../lookups/wording.ts";

function sentences(letter: string, literal: SyntaxNode): Sentences {
  return {
    before: `${quoted(`'${letter}'`)} is in single quotes, so it is the \`char\` that ${neededBy(literal)}.`,
    after: `${quoted(`"${letter}"`)} is in double quotes, so it is a \`&str\`, however short, and not the \`char\` that ${neededBy(literal)}.`,
  };
}

function toText({ literal }: Captures): Change | undefined {
  const letter = literal?.text.slice(1, -1);
  return literal && letter && letter !== '"'
    ? { replacements: [replace(literal, `"${letter}"`)], ...sentences(letter, literal) }
    : undefined;
}

function toChar({ literal }: Captures, { faults }: Subject): Change | undefined {
  const letter = literal?.text.slice(1, -1) ?? "";
  if (!literal || [...letter].length !== 1 || !faultAt(literal, faults)?.message.includes("expected `char`"))
    return undefined;
  return { replacements: [replace(literal, `'${letter}'`)], ...reversed(sentences(letter, literal)) };
}

export const rule: Rule = {
  title: "A `char` is not a string",
  text: "Single quotes make a `char`, and double quotes a `&str`. Neither type converts to the other implicitly, even if the string has just one character.",
  link: "https://doc.rust-lang.org/std/primitive.char.html",
  terms: ["single quote", "double quote", "`char`"],
  everyday: true,
  error: { codes: ["E0308"], message: /expected `char`, found `&str`|expected `&str`, found `char`/ },
  example: 'let first: char = "a";',
  edits: [
    {
      query: `[(let_declaration type: (_) value: (char_literal) @literal) (arguments (char_literal) @literal)]`,
      expects: "fails",
      change: toText,
      example: { code: "let mut word = String::new();\nword.push('a');", becomes: '"a"' },
    },
    {
      query: "(string_literal) @literal",
      expects: "compiles",
      change: toChar,
      example: { code: 'let first: char = "a";', becomes: "'a'" },
    },
  ],
};
