import type { Change, Rule } from "../../../rules/rule.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { lifetimeParametersOf, unlisting } from "../../lookups/lifetime-marks.ts";

export const rule: Rule = {
  title: "'static is a lifetime to use, not to declare",
  text: "`'static` is one particular lifetime, which is always in scope. It can't be declared as a lifetime parameter.",
  link: "https://doc.rust-lang.org/error_codes/E0262.html",
  terms: ["'static", "static lifetime", "E0262"],
  error: { codes: ["E0262"] },
  edits: [
    {
      query: "(_ name: (_) @name type_parameters: (type_parameters)) @item",
      expects: "compiles",
      change({ name, item }): Change | undefined {
        const declared = lifetimeParametersOf(item).find(({ text }) => text === "'static");
        if (!name || !declared) return undefined;
        return {
          replacements: [unlisting(declared)],
          before: `The angle brackets after ${quoted(name)} declare parameters, and \`'static\` can't be the name of one.`,
          after: `${quoted(name)} does not declare \`'static\`, which can be used without declaring.`,
        };
      },
      example: { code: "struct Note<'static> { text: &'static str }", becomes: "struct Note {" },
    },
  ],
};
