import { insertBefore, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { namesIn } from "../../lookups/fault-details.ts";

const MATCHERS = ["match_expression", "let_condition", "let_declaration"];
const PROGRAM = 'let name = Some(String::new());\nif let Some(text) = name {}\nprintln!("{name:?}");';

function moves(subject: SyntaxNode): string {
  return `The pattern binds a part of ${quoted(subject)} by value, which moves that part out, and ${quoted(subject)} is used again.`;
}

function borrows(name: SyntaxNode, subject: SyntaxNode): string {
  return `\`ref ${name.text}\` borrows its part of ${quoted(subject)} and moves nothing, so that part can be used again.`;
}

export const rule: Rule = {
  title: "A pattern moves what it binds by value",
  text: "A name in a pattern moves its part out of the matched value, unless that part is `Copy`. The whole can't be used afterwards. Matching on a reference, or `ref`, borrows instead.",
  link: "https://doc.rust-lang.org/reference/patterns.html#binding-modes",
  terms: ["partial move", "partially moved", "ref ", "binding mode", "match ergonomics"],
  error: {
    codes: ["E0382"],
    message: /partially moved value/,
    where: (root, fault) =>
      root
        .descendantsOfType(MATCHERS)
        .some(
          (node) =>
            field(node, "value")?.text === namesIn(fault)[0] &&
            field(node, "pattern")?.type !== "identifier" &&
            node.startPosition.row < fault.line,
        ),
  },
  edits: [
    {
      query: "(ref_pattern (identifier) @name) @pattern",
      expects: "fails",
      change({ pattern, name }): Change | undefined {
        const subject = field(enclosing(pattern, ...MATCHERS), "value");
        return (
          pattern &&
          name &&
          subject && {
            replacements: [replace(pattern, name.text)],
            before: borrows(name, subject),
            after: moves(subject),
          }
        );
      },
      example: { code: PROGRAM.replace("(text)", "(ref text)"), becomes: "Some(text)" },
    },
    {
      query:
        '[(tuple_struct_pattern "(" (identifier) @name) (tuple_pattern (identifier) @name) (field_pattern (shorthand_field_identifier) @name)]',
      expects: "compiles",
      change({ name }): Change | undefined {
        const subject = field(enclosing(name, ...MATCHERS), "value");
        return (
          name &&
          subject && {
            replacements: [insertBefore(name, "ref ")],
            before: moves(subject),
            after: borrows(name, subject),
          }
        );
      },
      example: { code: PROGRAM, becomes: "ref text" },
    },
  ],
};
