import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { enclosing, field } from "../../../syntax.ts";
import { parameterTaking } from "../../lookups/call-sites.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { alsoInMacros } from "../../lookups/macro-arguments.ts";

export const rule: Rule = {
  title: "A reference and its target are different types",
  text: "`&T` and `T` are different types. A method's receiver is borrowed or dereferenced to fit, but an argument, a result or an assigned value goes from one to the other only by a `&` or `*`.",
  link: "https://doc.rust-lang.org/reference/type-coercions.html",
  terms: ["dereferenc", "borrow here"],
  everyday: true,
  error: {
    codes: ["E0308"],
    message:
      /expected `&(?:mut )?([^`]+)`, found `\1`|expected `(?!str`)([^`]+)`, found `&(?:mut )?\2`|expected `&(mut )?([iu](\d+|size)|\{integer\})`, found integer/,
  },
  example: "fn show(_: &u8) {}\nshow(1u8);",
  edits: [
    alsoInMacros('"&"', {
      query: '(arguments (reference_expression "&" @at value: (identifier) @name) @borrow)',
      expects: "fails",
      change({ name, borrow }): Change | undefined {
        const parameter = name && parameterTaking(name);
        const [type, callee] = [field(parameter, "type"), field(enclosing(parameter, "function_item"), "name")];
        if (!name || !borrow || !callee || type?.type !== "reference_type") return undefined;
        return {
          replacements: [replace(borrow, name.text)],
          before: `${quoted(callee)} takes ${quoted(type)}, and ${quoted(borrow)} is such a reference.`,
          after: `${quoted(callee)} takes ${quoted(type)}, but is given ${quoted(name)} itself, and an argument is never borrowed for you.`,
        };
      },
      example: { code: "fn show(n: &u8) {}\nfn main() {\nlet size = 1u8;\nshow(&size);\n}", becomes: "show(size)" },
    }),
  ],
};
