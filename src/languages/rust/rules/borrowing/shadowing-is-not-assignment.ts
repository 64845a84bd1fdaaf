import { insertBefore, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { contains, enclosing, type SyntaxNode } from "../../../syntax.ts";
import { isBlamed } from "../../lookups/blame.ts";
import { hasDestructor } from "../../lookups/destructors.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { declaringMut, isMutable } from "../../lookups/mutability.ts";
import { isUsedAgain } from "../../lookups/variable-flow.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";
import { type Binding, bindingOf, usesOf } from "../../names.ts";

function across(name: SyntaxNode): Sentences {
  return {
    before: `The inner \`let\` makes a second ${quoted(name)} that ends with its block, and leaves the outer one alone.`,
    after: `The inner block assigns to ${quoted(name)} without a \`let\`, so it changes the outer variable, and the change outlasts the block.`,
  };
}

function within(name: SyntaxNode): Sentences {
  return {
    before: `A repeated \`let\` makes a new variable called ${quoted(name)} and does not assign to the one that it hides, so it does not matter whether that one is \`mut\`.`,
    after: `${quoted(name)} is given a new value without a \`let\`, which is an assignment, and it is not declared \`mut\`.`,
  };
}

/** The `let` that a statement's name would refer to if the statement did not declare it. */
function earlierLet(statement: SyntaxNode, name: SyntaxNode): Binding | undefined {
  const outer = bindingOf(statement, name.text);
  return outer?.node.type === "let_declaration" && outer.value ? outer : undefined;
}

/** Whether a statement is in an inner block, run at most once, after which the outer variable is used. */
function isSeenAfterBlock({ parent: block }: SyntaxNode, outer: Binding): boolean {
  if (!block || contains(block, outer.node) || hasDestructor(block.tree.rootNode)) return false;
  const repeater = enclosing(block, "while_expression", "loop_expression", "closure_expression");
  return !(repeater && !contains(repeater, outer.node)) && isUsedAgain(outer.name, block);
}

const LET = "(let_declaration pattern: (identifier) @name value: (_) @value) @statement";
const ASSIGNMENT = "(expression_statement (assignment_expression left: (identifier) @name)) @statement";

function nesting(statement: string): string {
  return `let mut size = 1;\n{\n${statement}\nprintln!("{size}");\n}\nprintln!("{size}");`;
}

export const rule: Rule = {
  title: "Shadowing is not assignment",
  text: "`let` always makes a new variable, which hides any earlier one of that name until its block ends. Plain `=` changes the existing variable, which must be `mut` if it has a value.",
  link: "https://doc.rust-lang.org/book/ch03-01-variables-and-mutability.html#shadowing",
  terms: ["shadow"],
  error: { codes: ["E0384"] },
  edits: [
    {
      query: LET,
      expects: "other-output",
      change({ name, value, statement }): Change | undefined {
        const outer = name && statement && earlierLet(statement, name);
        if (!name || !value || !statement || !outer || !isSeenAfterBlock(statement, outer)) return undefined;
        return {
          replacements: [replace(statement, `${name.text} = ${value.text};`), ...declaringMut(outer.name)],
          ...across(name),
        };
      },
      example: { code: nesting("let size = 2;"), becomes: "  size = 2;" },
    },
    {
      query: ASSIGNMENT,
      expects: "other-output",
      change({ name, statement }): Change | undefined {
        const outer = name && statement && earlierLet(statement, name);
        if (!name || !statement || !outer || !isSeenAfterBlock(statement, outer)) return undefined;
        const next = usesOf(outer).find(({ startIndex }) => startIndex >= statement.endIndex);
        if (!next || !statement.parent || !contains(statement.parent, next)) return undefined;
        return { replacements: [insertBefore(statement, "let ")], ...reversed(across(name)) };
      },
      example: { code: nesting("size = 2;"), becomes: "let size = 2;" },
    },
    {
      query: LET,
      expects: "fails",
      change({ name, value, statement }): Change | undefined {
        const outer = name && statement && earlierLet(statement, name);
        if (!name || !value || !statement || !outer || isMutable(outer.node) || isMutable(statement)) return undefined;
        return { replacements: [replace(statement, `${name.text} = ${value.text};`)], ...within(name) };
      },
      example: { code: "let size = 1;\nlet size = size + 1;", becomes: "  size = size + 1;" },
    },
    {
      query: ASSIGNMENT,
      expects: "compiles",
      change: ({ name, statement }, { faults }) =>
        name &&
        statement &&
        isBlamed(name, faults) &&
        earlierLet(statement, name)?.node.parent?.id === statement.parent?.id
          ? { replacements: [insertBefore(statement, "let ")], ...reversed(within(name)) }
          : undefined,
      example: { code: "let size = 1;\nsize = size + 1;", becomes: "let size = size + 1;" },
    },
  ],
};
