import { insertAfter } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { quoted } from "../../lookups/expression-text.ts";

export const rule: Rule = {
  title: "An impl can't hide a type's lifetime",
  text: "In the header of an `impl` or the parameters of an `async fn`, a type's lifetime argument can't be left out. `<'_>` is enough if the name is not needed.",
  link: "https://doc.rust-lang.org/error_codes/E0726.html",
  terms: ["elided lifetime", "anonymous lifetime", "E0726"],
  error: { codes: ["E0726"] },
  edits: [
    {
      query: "(impl_item type: (type_identifier) @type)",
      expects: "compiles",
      change: ({ type }) =>
        type && {
          replacements: [insertAfter(type, "<'_>")],
          before: `${quoted(type)} has a lifetime parameter, which the header of its \`impl\` leaves out.`,
          after: `The \`impl\` writes \`'_\` for the lifetime of ${quoted(type)}, so it holds for any lifetime.`,
        },
      example: { code: "struct Note<'a>(&'a str);\nimpl Note {}", becomes: "impl Note<'_>" },
    },
  ],
};
