import { type Replacement, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { contains, field, type SyntaxNode } from "../../../syntax.ts";

function variable(name: string): string {
  return `\`${name}\` is a variable, however plain its value, and it is used where a constant is needed.`;
}

function constant(name: string): string {
  return `\`${name}\` is a \`const\`, so it may be used where the value is needed at compile time.`;
}

/** Declares the name anew with another keyword, and respells its uses in that block. */
function redeclared(declaration: SyntaxNode, name: SyntaxNode, keyword: string, spelling: string): Replacement[] {
  const uses =
    declaration.parent
      ?.descendantsOfType("identifier")
      .filter((use) => use.text === name.text && !contains(declaration, use)) ?? [];
  const text = `${keyword} ${spelling}: ${field(declaration, "type")?.text ?? "usize"} = ${field(declaration, "value")?.text};`;
  return [replace(declaration, text), ...uses.map((use) => replace(use, spelling))];
}

export const rule: Rule = {
  title: "A constant can't depend on a variable",
  text: "An array's length and the value of a `const` or a `static` are worked out at compile time. They can't use a variable or a parameter, even one that never changes.",
  link: "https://doc.rust-lang.org/error_codes/E0435.html",
  terms: ["constant expression", "compile time", "compile-time", "non-constant"],
  error: { codes: ["E0435"] },
  edits: [
    {
      query: "(block (const_item name: (_) @name) @declaration)",
      expects: "fails",
      change({ declaration, name }): Change | undefined {
        const lower = name?.text.toLowerCase() ?? "";
        return (
          declaration &&
          name && {
            replacements: redeclared(declaration, name, "let", lower),
            before: constant(name.text),
            after: variable(lower),
          }
        );
      },
      example: { code: "fn main() {\nconst SIZE: usize = 2;\nlet row = [0; SIZE];\n}", becomes: "[0; size]" },
    },
    {
      query: "(let_declaration pattern: (identifier) @name value: (integer_literal)) @declaration",
      expects: "compiles",
      change({ declaration, name }): Change | undefined {
        const upper = name?.text.toUpperCase() ?? "";
        return (
          declaration &&
          name && {
            replacements: redeclared(declaration, name, "const", upper),
            before: variable(name.text),
            after: constant(upper),
          }
        );
      },
      example: { code: "let size = 2;\nlet row = [0; size];", becomes: "const SIZE: usize" },
    },
  ],
};
