import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt } from "../../lookups/fault-details.ts";
import { alsoInMacros } from "../../lookups/macro-arguments.ts";

const PROGRAM = "let n = 1;\nlet pointer = &n as *const i32;";

function refused(code: SyntaxNode): string {
  return `${quoted(code)} involves an unsafe operation, and is not inside an \`unsafe\` block.`;
}

function allowed(code: SyntaxNode): string {
  return `${quoted(code)} involves an unsafe operation, which the \`unsafe\` block around it permits.`;
}

export const rule: Rule = {
  title: "An unsafe operation needs `unsafe`",
  text: "Dereferencing a raw pointer, calling an unsafe function, using a `static mut` and reading a union's field need an `unsafe` block or function around them, however harmless the case.",
  link: "https://doc.rust-lang.org/error_codes/E0133.html",
  terms: ["unsafe", "raw pointer", "static mut"],
  error: { codes: ["E0133"] },
  edits: [
    alsoInMacros('"unsafe"', {
      query: '(unsafe_block "unsafe" @at (block) @block) @whole',
      expects: "fails",
      change({ whole, block }): Change | undefined {
        const code = block?.namedChildCount === 1 ? block.firstNamedChild : null;
        return whole && code && !code.text.includes("\n")
          ? { replacements: [replace(whole, code.text)], before: allowed(code), after: refused(code) }
          : undefined;
      },
      example: { code: `${PROGRAM}\nprintln!("{}", unsafe { *pointer });`, becomes: ", *pointer)" },
    }),
    {
      query: '[(let_declaration value: (_) @code) (expression_statement (_) @code ";") @statement]',
      expects: "compiles",
      change: ({ code, statement = code }, { faults }) =>
        code &&
        statement &&
        faultAt(code, faults) && {
          replacements: [replace(statement, `unsafe { ${statement.text} }`)],
          before: refused(code),
          after: allowed(code),
        },
      example: { code: `${PROGRAM}\nlet seen = *pointer;`, becomes: "unsafe { *pointer }" },
    },
  ],
};
