import type { Rule } from "../../../rules/rule.ts";
import { isOnLine } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { declaringLifetime } from "../../lookups/lifetime-marks.ts";

export const rule: Rule = {
  title: "A lifetime is declared before it is used",
  text: "A named lifetime other than `'static` is a generic parameter. It must be declared in angle brackets on the function, type or `impl` that uses it.",
  link: "https://doc.rust-lang.org/error_codes/E0261.html",
  terms: ["undeclared lifetime", "lifetime parameter", "E0261"],
  error: { codes: ["E0261"] },
  edits: [
    {
      query: "[(function_item name: (_) @name) (struct_item name: (_) @name) (enum_item name: (_) @name)] @item",
      expects: "compiles",
      change: ({ name, item }, { faults }) =>
        name && item && faults.every(({ line, message }) => isOnLine(item, line) && message.includes("`'a`"))
          ? {
              replacements: [declaringLifetime(item)],
              before: `${quoted(name)} uses \`'a\` without declaring it.`,
              after: `${quoted(name)} declares \`'a\` after its name, so it can use it.`,
            }
          : undefined,
      example: { code: "struct Note { text: &'a str }", becomes: "Note<'a>" },
    },
  ],
};
