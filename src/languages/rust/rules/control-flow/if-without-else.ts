import { remove } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { quoted } from "../../lookups/expression-text.ts";

export const rule: Rule = {
  title: "An `if` with no `else` gives `()`",
  text: "An `if` with no `else` has no value to give when its condition is false, so its type is `()`. It can't supply another type, even if the condition always holds.",
  link: "https://doc.rust-lang.org/error_codes/E0317.html",
  terms: ["without else", "without an else", "if expression", "E0317"],
  everyday: true,
  error: { codes: ["E0317"] },
  edits: [
    {
      query:
        "(let_declaration pattern: (_) @name value: (if_expression alternative: (else_clause (block)) @otherwise))",
      expects: "fails",
      change: ({ name, otherwise }) =>
        otherwise && {
          replacements: [remove(otherwise)],
          before: `The \`if\` has an \`else\`, so ${quoted(name)} gets a value whichever way the condition goes.`,
          after: `The \`if\` has no \`else\`, so there is no value for ${quoted(name)} should the condition be false.`,
        },
      example: { code: "let size = if true { 1 } else { 2 };", becomes: "1\n    };" },
    },
  ],
};
