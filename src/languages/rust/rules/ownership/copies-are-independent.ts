import { insertBefore, remove, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { hasDestructor } from "../../lookups/destructors.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { declaringMut } from "../../lookups/mutability.ts";
import { isAssigned, isUsedAgain, mentionsOf, placeFrom, variableOf } from "../../lookups/variable-flow.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";

/** Whether a part of the holder is written to, and the source is read afterwards. */
function showsWrite(holder: SyntaxNode, source: SyntaxNode): boolean {
  const uses = mentionsOf(holder);
  const write = uses.find((use) => placeFrom(use).id !== use.id && isAssigned(placeFrom(use)));
  // A destructor would make a move show as well as a copy.
  return write !== undefined && !hasDestructor(holder.tree.rootNode) && isUsedAgain(source, write);
}

function sentences(holder: SyntaxNode, place: SyntaxNode): Sentences {
  return {
    before: `${quoted(place)} is \`Copy\`, so ${quoted(holder)} is a separate value, and writing to it leaves ${quoted(place)} alone.`,
    after: `${quoted(holder)} points at ${quoted(place)}, so writing through it changes ${quoted(place)}.`,
  };
}

function writing(declaration: string): string {
  return `let mut ids = [1, 2];\n${declaration}\nother[0] = 9;\nprintln!("{}", ids[0]);`;
}

export const rule: Rule = {
  title: "Changing a copy leaves the original alone",
  text: "Binding a `Copy` value, such as an array of numbers, to a new name silently duplicates it. Only a `&mut` to it changes the original.",
  link: "https://doc.rust-lang.org/std/marker/trait.Copy.html",
  terms: ["Copy", "copied", "copies"],
  edits: [
    {
      query: "(let_declaration (mutable_specifier) @keyword pattern: (identifier) @holder !type value: (_) @place)",
      expects: "other-output",
      change({ keyword, holder, place }): Change | undefined {
        const source = variableOf(place);
        if (!keyword || !holder || !place || !source || !showsWrite(holder, source)) return undefined;
        return {
          replacements: [remove(keyword), insertBefore(place, "&mut "), ...declaringMut(source)],
          ...sentences(holder, place),
        };
      },
      example: { code: writing("let mut other = ids;"), becomes: "let other = &mut ids;" },
    },
    {
      query:
        "(let_declaration pattern: (identifier) @holder !type value: (reference_expression (mutable_specifier) value: (_) @place) @borrow)",
      expects: "other-output",
      change({ holder, place, borrow }): Change | undefined {
        const source = variableOf(place);
        if (!borrow || !holder || !place || !source || !showsWrite(holder, source)) return undefined;
        return {
          replacements: [replace(borrow, place.text), ...declaringMut(holder)],
          ...reversed(sentences(holder, place)),
        };
      },
      example: { code: writing("let other = &mut ids;"), becomes: "let mut other = ids;" },
    },
  ],
};
