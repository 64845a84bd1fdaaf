import { insertBefore } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { typeOf } from "../../lookups/evident-types.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt, nodesAt, typesIn } from "../../lookups/fault-details.ts";
import { bindingOf } from "../../names.ts";

export const rule: Rule = {
  title: "A variable keeps its type",
  text: "A variable has one type for good, even if that was inferred. `mut` lets its value change, but not its type; only a new `let` can give the name another.",
  link: "https://doc.rust-lang.org/book/ch03-01-variables-and-mutability.html#shadowing",
  terms: ["shadow", "statically typed"],
  error: {
    codes: ["E0308"],
    message: /expected (integer|floating-point number|`(&str|bool|char)`), found (integer|`(usize|&str|bool|char)`)/,
    where(root, fault): boolean {
      const [expected, found] = typesIn(fault);
      const isBlamed = (node: SyntaxNode): boolean =>
        field(node, "left")?.type === "identifier" &&
        typeOf(field(node, "left")) === expected &&
        typeOf(field(node, "right")) === found;
      return nodesAt(root, fault, "assignment_expression").some(isBlamed);
    },
  },
  example: 'let mut size = 1;\nsize = "one";',
  edits: [
    {
      query: "(expression_statement (assignment_expression left: (identifier) @name right: (_) @value)) @statement",
      expects: "compiles",
      change: ({ name, value, statement }, { faults }) =>
        statement && faultAt(statement, faults) && bindingOf(name)?.node.parent?.id === statement.parent?.id
          ? {
              replacements: [insertBefore(statement, "let ")],
              before: `${quoted(name)} already has a type, and ${quoted(value)} is of another.`,
              after: `The \`let\` with ${quoted(value)} makes a new ${quoted(name)}, which shadows the old one and may have another type.`,
            }
          : undefined,
      example: { code: 'let mut size = 1;\nsize = "one";', becomes: 'let size = "one"' },
    },
  ],
};
