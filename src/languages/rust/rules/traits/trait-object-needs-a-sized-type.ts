import type { Fault } from "../../../language.ts";
import { insertBefore } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { argumentsFor } from "../../lookups/call-sites.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt } from "../../lookups/fault-details.ts";

/** The string literals on an error's line that are given for a `&dyn` parameter. */
function literalsAt(root: SyntaxNode, fault: Fault): SyntaxNode[] {
  return root
    .descendantsOfType("parameter")
    .filter((parameter) => field(field(parameter, "type"), "type")?.type === "dynamic_type")
    .flatMap((parameter) => argumentsFor(parameter))
    .filter(({ sigil, value }) => sigil.length === 0 && value.type === "string_literal" && faultAt(value, [fault]))
    .map(({ value }) => value);
}

export const rule: Rule = {
  title: "Only a sized type becomes a trait object",
  text: "Unless it is a trait object already, a type must be `Sized` to go behind `&dyn Trait`. A `&str` already carries a length beside its address, which leaves no room for the trait's method table.",
  link: "https://doc.rust-lang.org/reference/type-coercions.html#unsized-coercions",
  terms: ["Sized", "unsized", "trait object"],
  error: {
    codes: ["E0277"],
    message: /the size for values of type `str`/,
    where: (root, fault) => literalsAt(root, fault).length > 0,
  },
  edits: [
    {
      query: "(arguments (string_literal) @text)",
      expects: "compiles",
      change: ({ text }, { root, faults }) =>
        text && faults.some((fault) => literalsAt(root, fault).some(({ id }) => id === text.id))
          ? {
              replacements: [insertBefore(text, "&")],
              before: `${quoted(text)} is a \`&str\`, so the type behind the \`dyn\` would be \`str\`, which is not \`Sized\`.`,
              after: `${quoted(`&${text.text}`)} is a \`&&str\`, so the type behind the \`dyn\` is \`&str\`, which is \`Sized\`.`,
            }
          : undefined,
      example: { code: 'fn show(item: &dyn ToString) {}\nshow("Oslo");', becomes: 'show(&"Oslo")' },
    },
  ],
};
