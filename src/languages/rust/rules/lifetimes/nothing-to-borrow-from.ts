import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { inputLifetimesAt, lifetimeOf, marking } from "../../lookups/lifetime-marks.ts";
import { RETURNED_BORROW, returningOwned } from "../../lookups/returned-borrows.ts";

function unsupplied({ callee, result }: Captures): string {
  return `${quoted(result)} names no lifetime, and ${quoted(callee)} has no borrowed parameter to take one from.`;
}

/** Why the result really is `'static`, if it is a literal. */
function literalNote({ parent }: SyntaxNode): string {
  const tail = field(parent, "body")?.lastNamedChild;
  if (tail?.type === "string_literal") return " A string literal lasts for the whole program.";
  return tail?.type === "reference_expression" && field(tail, "value")?.type.endsWith("_literal")
    ? ` ${quoted(tail)} borrows a constant, which is promoted to last for the whole program.`
    : "";
}

export const rule: Rule = {
  title: "A returned reference needs something to borrow from",
  text: "A result's lifetime can be left out only if a parameter supplies one. A function with no borrowed parameter must return an owned value, or name a lifetime such as `'static`.",
  link: "https://doc.rust-lang.org/reference/lifetime-elision.html",
  terms: ["dangl", "elision", "lifetime", "E0106"],
  error: { codes: ["E0106"], where: (root, fault) => inputLifetimesAt(root, fault) === 0 },
  edits: [
    {
      query: RETURNED_BORROW,
      expects: "compiles",
      change(captures): Change | undefined {
        const change = returningOwned(captures);
        return (
          change && {
            ...change,
            before: `${unsupplied(captures)} Naming one would not help, since what it borrows is dropped when it returns.`,
          }
        );
      },
      example: { code: "fn city() -> &String {\nlet name = String::new();\n&name\n}", becomes: "-> String" },
    },
    {
      query: "(function_item name: (_) @callee return_type: (reference_type) @result)",
      expects: "compiles",
      change: ({ callee, result }) =>
        callee && result && !lifetimeOf(result)
          ? {
              replacements: [marking(result, "'static")],
              before: unsupplied({ callee, result }),
              after: `${quoted(callee)} names \`'static\` in its result, so it needs no parameter to borrow from.${literalNote(callee)}`,
            }
          : undefined,
      example: { code: 'fn city() -> &str { "Oslo" }', becomes: "&'static str" },
    },
  ],
};
