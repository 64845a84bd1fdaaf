import type { Fault } from "../../../language.ts";
import { insertAfter, insertBefore, remove } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { contains, enclosing, field, isOnLine, type SyntaxNode } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt, namesIn } from "../../lookups/fault-details.ts";
import { bindingOf, usesOf } from "../../names.ts";

/** The `let` of the missing name, in a block of the same function that has ended by then. */
function endedDeclaration(root: SyntaxNode, fault: Fault): SyntaxNode | undefined {
  return root.descendantsOfType("let_declaration").findLast((declaration) => {
    const fn = enclosing(declaration, "function_item");
    const hasEnded = (declaration.parent?.endPosition.row ?? fault.line) + 1 < fault.line;
    return field(declaration, "pattern")?.text === namesIn(fault)[0] && hasEnded && fn && isOnLine(fn, fault.line);
  });
}

function outside(name: SyntaxNode | undefined): string {
  return `${quoted(name)} is declared in an inner block, and is used after that block has ended.`;
}

function inside(name: SyntaxNode | undefined): string {
  return `${quoted(name)} is used only inside the block that declares it.`;
}

export const rule: Rule = {
  title: "A variable is gone when its block ends",
  text: "A name declared by `let` is in scope from there to the end of the enclosing block. Code after that block can't see it.",
  link: "https://doc.rust-lang.org/reference/names/scopes.html",
  terms: ["enclosing block", "inner block", "in a block", "block scope", "E0425"],
  everyday: true,
  error: {
    codes: ["E0425"],
    message: /cannot find value/,
    where: (root, fault) => endedDeclaration(root, fault) !== undefined,
  },
  edits: [
    {
      query:
        "(expression_statement (block (let_declaration pattern: (identifier) @name) (expression_statement) @last .) @block)",
      expects: "fails",
      change({ block, name, last }): Change | undefined {
        const binding = bindingOf(name);
        if (!block || !last || !binding || !usesOf(binding).some((use) => contains(last, use))) return undefined;
        // Outside the block, the name would mean the variable that this one shadows.
        if (bindingOf(block, name?.text)) return undefined;
        return {
          replacements: [remove(last), insertAfter(block, `\n${last.text}`)],
          before: inside(name),
          after: outside(name),
        };
      },
      example: { code: 'fn main() {\n{\nlet size = 1;\nprintln!("{size}");\n}\n}', becomes: "}\n    println" },
    },
    {
      query: "(block (expression_statement (block) @block) . (expression_statement) @next)",
      expects: "compiles",
      change({ block, next }, { root, faults }): Change | undefined {
        const fault = faultAt(next, faults);
        const declaration = fault && endedDeclaration(root, fault);
        if (!next || !block?.lastNamedChild || declaration?.parent?.id !== block.id) return undefined;
        const name = field(declaration, "pattern");
        return {
          replacements: [insertAfter(block.lastNamedChild, `\n${next.text}`), remove(next)],
          before: outside(name),
          after: inside(name),
        };
      },
      example: { code: 'fn main() {\n{\nlet size = 1;\n}\nprintln!("{size}");\n}', becomes: "1;\n        println" },
    },
    {
      query: "(let_declaration value: (block (let_declaration pattern: (identifier) @name) @inner)) @outer",
      expects: "compiles",
      change({ name, inner, outer }, { root, faults }): Change | undefined {
        if (!inner || !outer || !faults.some((fault) => endedDeclaration(root, fault)?.id === inner.id))
          return undefined;
        return {
          replacements: [remove(inner), insertBefore(outer, `${inner.text}\n`)],
          before: outside(name),
          after: `${quoted(name)} is declared before the inner block, so it is in scope both inside that block and after it.`,
        };
      },
      example: {
        code: 'fn main() {\nlet area = {\nlet size = 2;\nsize * size\n};\nprintln!("{}", size);\n}',
        becomes: "2;\n    let area",
      },
    },
  ],
};
