import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { integerValueOf, originOf } from "../../lookups/evident-types.ts";
import { alsoInMacros } from "../../lookups/macro-arguments.ts";
import { wrappedBy } from "../../lookups/method-calls.ts";

const BOUND = "(index_expression (_) @text (range_expression (integer_literal) @at))";

/** The characters of a string that is plainly a literal, each with the bytes that it spans. */
function charactersOf(text: SyntaxNode | undefined): { letter: string; from: number; to: number }[] {
  const origin = originOf(text);
  const literal = wrappedBy(origin, "String::from") ?? origin;
  if (literal?.type !== "string_literal" || literal.descendantsOfType("escape_sequence").length > 0) return [];
  let to = 0;
  return [...literal.text.slice(1, -1)].map((letter) => {
    const from = to;
    to += Buffer.byteLength(letter);
    return { letter, from, to };
  });
}

function inside(byte: number, letter: string): string {
  return `Byte offset ${byte} falls inside \`${letter}\`, which takes ${Buffer.byteLength(letter)} bytes, so the slice panics.`;
}

function after(byte: number, letter: string): string {
  return `The range counts bytes. \`${letter}\` takes ${Buffer.byteLength(letter)} of them, and offset ${byte} falls just after it.`;
}

export const rule: Rule = {
  title: "A string is sliced by byte, between characters",
  text: "Positions in a string count bytes of UTF-8, not characters. Cutting it in the middle of a character panics.",
  link: "https://doc.rust-lang.org/std/primitive.str.html#method.is_char_boundary",
  terms: ["boundary", "boundaries", "UTF-8"],
  panic: /is not a char boundary|is_char_boundary/,
  edits: [
    alsoInMacros("(integer_literal)", {
      query: BOUND,
      expects: "panics",
      change({ text, at }): Change | undefined {
        const wide = charactersOf(text).find(({ from, to }) => to === integerValueOf(at) && to - from > 1);
        return (
          at &&
          wide && {
            replacements: [replace(at, `${wide.to - 1}`)],
            before: after(wide.to, wide.letter),
            after: inside(wide.to - 1, wide.letter),
          }
        );
      },
      example: { code: 'let city = "Århus";\nprintln!("{}", &city[..2]);', becomes: "[..1]" },
    }),
    alsoInMacros("(integer_literal)", {
      query: BOUND,
      expects: "runs",
      change({ text, at }): Change | undefined {
        const byte = integerValueOf(at) ?? 0;
        const cut = charactersOf(text).find(({ from, to }) => from < byte && byte < to);
        return (
          at &&
          cut && {
            replacements: [replace(at, `${cut.to}`)],
            before: inside(byte, cut.letter),
            after: after(cut.to, cut.letter),
          }
        );
      },
      example: { code: 'let city = "Århus";\nprintln!("{}", &city[..1]);', becomes: "[..2]" },
    }),
  ],
};
