import { insertBefore, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { isNoisy, keepsItsValue, withNoisyType } from "../../lookups/destructors.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { declaringMut } from "../../lookups/mutability.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";
import { bindingOf } from "../../names.ts";

function sentences(name: SyntaxNode): Sentences {
  return {
    before: `The second \`let\` only hides the first ${quoted(name)}, whose value lives on to the end of the block.`,
    after: `Assigning to ${quoted(name)} drops the value that it held, at that statement.`,
  };
}

/** The variable of this name that a statement hides or overwrites, if it still holds a value from the same block. */
function replacedBy(statement: SyntaxNode, name: SyntaxNode): SyntaxNode | undefined {
  const old = bindingOf(statement, name.text);
  if (!old || old.node.parent?.id !== statement.parent?.id || !isNoisy(old.value)) return undefined;
  return keepsItsValue(old.name, name) ? old.name : undefined;
}

export const rule: Rule = {
  title: "Assignment drops the old value, and shadowing does not",
  text: "Assigning to a variable drops the value that it held. A second `let` makes another variable, so the hidden value lives to the end of its block.",
  link: "https://doc.rust-lang.org/reference/destructors.html",
  terms: ["drop", "destructor", "shadow"],
  edits: [
    {
      query: "(let_declaration pattern: (identifier) @name value: (_) @value) @statement",
      expects: "other-output",
      change({ name, value, statement }): Change | undefined {
        const old = name && statement && replacedBy(statement, name);
        if (!name || !value || !statement || !old) return undefined;
        return {
          replacements: [replace(statement, `${name.text} = ${value.text};`), ...declaringMut(old)],
          ...sentences(name),
        };
      },
      example: { code: withNoisyType("let held = Loud(1);\nlet held = Loud(2);"), becomes: "let mut held" },
    },
    {
      query: "(expression_statement (assignment_expression left: (identifier) @name)) @statement",
      expects: "other-output",
      change: ({ name, statement }) =>
        name && statement && replacedBy(statement, name)
          ? { replacements: [insertBefore(statement, "let ")], ...reversed(sentences(name)) }
          : undefined,
      example: { code: withNoisyType("let mut held = Loud(1);\nheld = Loud(2);"), becomes: "let held" },
    },
  ],
};
