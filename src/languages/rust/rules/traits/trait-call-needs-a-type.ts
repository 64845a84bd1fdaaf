import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { alsoInMacros } from "../../lookups/macro-arguments.ts";

export const rule: Rule = {
  title: "A trait's function needs a type to be called on",
  text: "When no argument or result tells which implementing type is meant, `Trait::item` is refused, even if there is only one. Write `<Type as Trait>::item`.",
  link: "https://doc.rust-lang.org/error_codes/E0790.html",
  terms: ["fully qualified", "associated function", "E0790"],
  error: { codes: ["E0790"] },
  example: "trait Sides { fn sides() -> u8; }\nimpl Sides for u8 { fn sides() -> u8 { 1 } }\nSides::sides();",
  edits: [
    alsoInMacros('"as"', {
      query: `(scoped_identifier 
        path: (bracketed_type (qualified_type type: (_) @type "as" @at alias: (_) @trait)) @path name: (_) @name)`,
      expects: "fails",
      change: ({ path, type, trait, name }): Change | undefined =>
        path &&
        trait &&
        name && {
          replacements: [replace(path, trait.text)],
          before: `${quoted(path)} names the type as well as the trait, so it is the ${quoted(name)} in that \`impl\` for ${quoted(type)} that is meant.`,
          after: `${quoted(`${trait.text}::${name.text}`)} names only the trait, and nothing else tells which type's ${quoted(name)} is meant.`,
        },
      example: {
        code: 'trait Sides { fn sides() -> u8; }\nimpl Sides for u8 { fn sides() -> u8 { 1 } }\nprintln!("{}", <u8 as Sides>::sides());',
        becomes: ", Sides::sides()",
      },
    }),
  ],
};
