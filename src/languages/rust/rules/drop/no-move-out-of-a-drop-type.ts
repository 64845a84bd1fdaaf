import { remove } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { DROP_IMPL } from "../../lookups/destructors.ts";
import { quoted } from "../../lookups/expression-text.ts";

export const rule: Rule = {
  title: "A type with a destructor can't be taken apart",
  text: "No field can be moved out of a value whose type implements `Drop`, because its destructor must find every field in place.",
  link: "https://doc.rust-lang.org/error_codes/E0509.html",
  terms: ["Drop", "destructor", "E0509"],
  error: { codes: ["E0509"] },
  edits: [
    {
      query: DROP_IMPL,
      expects: "compiles",
      change: ({ impl, type }) =>
        impl &&
        type && {
          replacements: [remove(impl)],
          before: `${quoted(type)} implements \`Drop\`, so a field that is not \`Copy\` can't be moved out of it.`,
          after: `${quoted(type)} does not implement \`Drop\`, so its fields can be moved out one by one.`,
        },
      example: {
        code: "struct Note(String);\nimpl Drop for Note {\nfn drop(&mut self) {}\n}\nfn main() {\nlet note = Note(String::new());\nlet text = note.0;\n}",
        becomes: "(String);\n\nfn main",
      },
    },
  ],
};
