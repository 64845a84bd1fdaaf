import { insertBefore, remove } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { isNoisy, keepsItsValue, withNoisyType } from "../../lookups/destructors.ts";
import { quoted } from "../../lookups/expression-text.ts";

const DROP = `(expression_statement (call_expression
  function: (_) @callee (#any-of? @callee "drop" "mem::drop" "std::mem::drop")
  arguments: (arguments (identifier) @name))) @statement`;

function isOnlyEnd(name: SyntaxNode, statement: SyntaxNode): boolean {
  return isNoisy(name) && keepsItsValue(name, statement);
}

function ended(name: SyntaxNode): string {
  return `\`drop\` takes ${quoted(name)} by value, so its destructor runs at that call and not at the end of its block.`;
}

const EARLY = withNoisyType('let held = Loud(1);\ndrop(held);\nprintln!("end");');

export const rule: Rule = {
  title: "drop ends a value early",
  text: "A value is dropped when its owner goes out of scope. `drop` is an ordinary function that takes ownership, so it ends a value early; given a reference, it ends only the reference.",
  link: "https://doc.rust-lang.org/std/mem/fn.drop.html",
  terms: ["drop", "destructor"],
  edits: [
    {
      query: DROP,
      expects: "other-output",
      change: ({ name, statement }) =>
        name && statement && isOnlyEnd(name, statement)
          ? {
              replacements: [remove(statement)],
              before: ended(name),
              after: `Nothing takes ${quoted(name)} away, so it is dropped at the end of its block, not after its last use.`,
            }
          : undefined,
      example: { code: EARLY, becomes: "Loud(1);\n    println!" },
    },
    {
      query: DROP,
      expects: "other-output",
      change: ({ name, statement }) =>
        name && statement && isOnlyEnd(name, statement)
          ? {
              replacements: [insertBefore(name, "&")],
              before: ended(name),
              after: `\`drop\` is given only a reference to ${quoted(name)}, so the value itself lives to the end of its block.`,
            }
          : undefined,
      example: { code: EARLY, becomes: "drop(&held)" },
    },
  ],
};
