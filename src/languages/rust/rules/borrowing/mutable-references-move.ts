import { insertBefore, replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { movedBy } from "../../lookups/movers.ts";
import { isMutable } from "../../lookups/mutability.ts";
import { isHandedOver } from "../../lookups/variable-flow.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";
import { bindingOf } from "../../names.ts";

function isMutableReference(use: SyntaxNode): boolean {
  const binding = bindingOf(use);
  const shape = binding?.type ?? binding?.value;
  return (shape?.type === "reference_type" || shape?.type === "reference_expression") && isMutable(shape);
}

function sentences(holder: SyntaxNode, name: SyntaxNode): Sentences {
  return {
    before: `${quoted(holder)} reborrows ${quoted(name)}, so ${quoted(name)} is usable again once ${quoted(holder)} is done with.`,
    after: `${quoted(name)} is a \`&mut\`, which is not \`Copy\`, so it is moved into ${quoted(holder)}, and it is used after that.`,
  };
}

function lending(value: string): string {
  return `let mut total = 1;\nlet one = &mut total;\nlet other = ${value};\n*other += 1;\n*one += 1;`;
}

export const rule: Rule = {
  title: "A &mut is moved unless it is reborrowed",
  text: "A `&mut` is not `Copy`, so a plain `let` or a generic parameter moves it. Writing `&mut *r`, or passing it where the type is declared as `&mut`, only reborrows it.",
  link: "https://doc.rust-lang.org/std/primitive.reference.html",
  terms: ["reborrow", "re-borrow", "mutable reference"],
  error: movedBy((use) => isHandedOver(use) && isMutableReference(use)),
  edits: [
    {
      query: `(let_declaration pattern: (identifier) @holder !type
        value: (reference_expression (mutable_specifier) value: (unary_expression (identifier) @name)) @borrow)`,
      expects: "fails",
      change: ({ holder, name, borrow }) =>
        holder && name && borrow && isMutableReference(name)
          ? { replacements: [replace(borrow, name.text)], ...sentences(holder, name) }
          : undefined,
      example: { code: lending("&mut *one"), becomes: "other = one;" },
    },
    {
      query: "(let_declaration pattern: (identifier) @holder !type value: (identifier) @name)",
      expects: "compiles",
      change: ({ holder, name }) =>
        holder && name && isMutableReference(name)
          ? { replacements: [insertBefore(name, "&mut *")], ...reversed(sentences(holder, name)) }
          : undefined,
      example: { code: lending("one"), becomes: "&mut *one" },
    },
  ],
};
