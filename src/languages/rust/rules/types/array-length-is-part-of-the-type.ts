import { insertAfter, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { withMacrosOpened } from "../../lookups/macro-arguments.ts";

const PARAMETER =
  "(parameter pattern: (_) @name type: (reference_type type: (array_type element: (_) @element) @type))";
const CALLS = "show(&[1, 2]);\nshow(&[1, 2, 3]);";

function fixed(name: SyntaxNode | undefined, length: string): string {
  return `${quoted(name)} takes only an array of length ${length}, and is given one of another length.`;
}

function open(name: SyntaxNode | undefined): string {
  return `${quoted(name)} is a slice, so a reference to an array of any length coerces to it.`;
}

export const rule: Rule = {
  title: "An array's length is part of its type",
  text: "`[T; 2]` and `[T; 3]` are different types, and an array is never padded or cut to fit. A slice or a `Vec` can have any length.",
  link: "https://doc.rust-lang.org/reference/types/array.html",
  terms: ["array", "fixed size", "fixed length"],
  error: { codes: ["E0308"], message: /expected an array with a size of/ },
  edits: [
    {
      query: PARAMETER,
      expects: "fails",
      change({ name, element, type }, { root }): Change | undefined {
        const arrays = withMacrosOpened(root).descendantsOfType("array_expression");
        const [length, other] = new Set(
          arrays.map((array) => field(array, "length")?.text ?? `${array.namedChildCount}`),
        );
        if (!element || field(type, "length") || !length || !other) return undefined;
        return { replacements: [insertAfter(element, `; ${length}`)], before: open(name), after: fixed(name, length) };
      },
      example: { code: `fn show(sizes: &[u8]) {}\n${CALLS}`, becomes: "[u8; 2]" },
    },
    {
      query: PARAMETER,
      expects: "compiles",
      change({ name, element, type }): Change | undefined {
        const length = field(type, "length");
        return (
          type &&
          length && {
            replacements: [replace(type, `[${element?.text}]`)],
            before: fixed(name, length.text),
            after: open(name),
          }
        );
      },
      example: { code: `fn show(sizes: &[u8; 2]) {}\n${CALLS}`, becomes: "&[u8])" },
    },
  ],
};
