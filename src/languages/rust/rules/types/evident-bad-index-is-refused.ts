import { insertBefore, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt } from "../../lookups/fault-details.ts";
import { alsoInMacros } from "../../lookups/macro-arguments.ts";

export const rule: Rule = {
  title: "A known bad index into an array is an error",
  text: "An array's length is part of its type, so an index that the compiler can work out is checked at compile time. For a `Vec` or a slice, the check waits until the program runs.",
  link: "https://doc.rust-lang.org/rustc/lints/listing/deny-by-default.html#unconditional-panic",
  terms: ["out of bounds", "out-of-bounds", "bounds check"],
  error: { codes: ["unconditional_panic", "E0080"], message: /index out of bounds/ },
  edits: [
    {
      query: "(let_declaration pattern: (identifier) @name !type value: (array_expression) @array)",
      expects: "compiles",
      change: ({ name, array }) =>
        array && {
          replacements: [insertBefore(array, "vec!")],
          before: `${quoted(name)} is an array, so the compiler knows its length, and sees that the index is past the end.`,
          after: `${quoted(name)} is a \`Vec\`, so the compiler does not check the index, though it is past the end.`,
        },
      example: { code: "let sizes = [1, 2];\nlet last = sizes[2];", becomes: "vec![1, 2]" },
    },
    alsoInMacros("(integer_literal)", {
      query: "(index_expression (identifier) @list (integer_literal) @at)",
      expects: "compiles",
      change({ list, at }, { faults }): Change | undefined {
        const [, length, index] =
          /length is (\d+) but the index is (\d+)/.exec(faultAt(at, faults)?.message ?? "") ?? [];
        if (!at || at.text !== index || length === "0") return undefined;
        const last = `${Number(length) - 1}`;
        return {
          replacements: [replace(at, last)],
          before: `${quoted(list)} is an array of length ${length}, so its last index is ${last}, and the compiler sees that ${index} is past that.`,
          after: `${quoted(list)} is an array of length ${length}, so ${last} is its last index, and is in bounds.`,
        };
      },
      example: { code: 'let sizes: [u8; 2] = [1, 2];\nprintln!("{}", sizes[2]);', becomes: "sizes[1]" },
    }),
  ],
};
