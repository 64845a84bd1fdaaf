import { insertAfter } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt } from "../../lookups/fault-details.ts";

function refused(pattern: SyntaxNode): string {
  return `${quoted(pattern)} does not fit every value of its type, and the \`let\` has no \`else\` for the rest.`;
}

function allowed(pattern: SyntaxNode): string {
  return `${quoted(pattern)} may fail to match, which is allowed because the \`let\` has an \`else\`.`;
}

export const rule: Rule = {
  title: "A plain `let` needs a pattern that can't fail",
  text: "The pattern of a `let`, a `for` or a parameter must fit every value of its type, whatever the actual value is. One that may fail needs `if let`, `let … else` or `match`.",
  link: "https://doc.rust-lang.org/error_codes/E0005.html",
  terms: ["refutab", "irrefutab", "let else", "let-else"],
  error: { codes: ["E0005"] },
  edits: [
    {
      query: "(let_declaration pattern: (_) @pattern value: (_) @value alternative: (_) @otherwise)",
      expects: "fails",
      change: ({ pattern, value, otherwise }) =>
        pattern &&
        value &&
        otherwise && {
          replacements: [{ from: value.endIndex, to: otherwise.endIndex, text: "" }],
          before: allowed(pattern),
          after: refused(pattern),
        },
      example: { code: "let Some(n) = Some(1) else { return };", becomes: "Some(1);" },
    },
    {
      query: "(let_declaration pattern: (_) @pattern value: (_) @value !alternative)",
      expects: "compiles",
      change({ pattern, value }, { faults }): Change | undefined {
        if (!pattern || !value || !faultAt(pattern, faults)) return undefined;
        const exit = field(enclosing(value, "function_item"), "return_type") ? "panic!()" : "return";
        return {
          replacements: [insertAfter(value, ` else { ${exit} }`)],
          before: refused(pattern),
          after: allowed(pattern),
        };
      },
      example: { code: "let Some(n) = Some(1);", becomes: "else { return }" },
    },
  ],
};
