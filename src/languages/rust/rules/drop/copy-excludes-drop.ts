import { remove } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { DROP_IMPL } from "../../lookups/destructors.ts";
import { quoted } from "../../lookups/expression-text.ts";

export const rule: Rule = {
  title: "Copy and Drop exclude each other",
  text: "A type can't implement both `Copy` and `Drop`: each silent copy would run the destructor again for the same resource.",
  link: "https://doc.rust-lang.org/error_codes/E0184.html",
  terms: ["Copy", "destructor", "E0184"],
  error: { codes: ["E0184"] },
  edits: [
    {
      query: DROP_IMPL,
      expects: "compiles",
      change: ({ impl, type }) =>
        impl &&
        type && {
          replacements: [remove(impl)],
          before: `${quoted(type)} is \`Copy\` and also implements \`Drop\`.`,
          after: `${quoted(type)} has no destructor, so it can be \`Copy\`.`,
        },
      example: {
        code: "#[derive(Clone, Copy)]\nstruct Tag(u8);\nimpl Drop for Tag {\nfn drop(&mut self) {}\n}\nfn main() {}",
        becomes: "(u8);\n\nfn main",
      },
    },
  ],
};
