import { insertBefore, remove } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { namesIn } from "../../lookups/fault-details.ts";

const PROGRAM = "fn twice(n: u8) -> u8 { n * 2 }\nconst SIZE: u8 = twice(2);";

function refused(name: SyntaxNode | undefined): string {
  return `${quoted(name)} is not a \`const fn\`, so code that runs at compile time can't call it.`;
}

function allowed(name: SyntaxNode | undefined): string {
  return `${quoted(name)} is a \`const fn\`, so it can be called at compile time.`;
}

export const rule: Rule = {
  title: "A constant can call only a `const fn`",
  text: "A `const`, a `static` and the body of a `const fn` may call only functions that are marked `const`. That rules out allocating, as in `String::from` or a `vec!` with elements.",
  link: "https://doc.rust-lang.org/error_codes/E0015.html",
  terms: ["const fn", "constant expression", "compile time", "compile-time"],
  error: { codes: ["E0015"], message: /cannot call non-const (associated function|function|method)/ },
  edits: [
    {
      query: '(function_item (function_modifiers "const" @keyword) name: (_) @name)',
      expects: "fails",
      change: ({ keyword, name }) =>
        keyword && { replacements: [remove(keyword)], before: allowed(name), after: refused(name) },
      example: { code: `struct Row;\nconst ${PROGRAM}`, becomes: "\nfn twice" },
    },
    {
      query: '(function_item "fn" @keyword name: (_) @name)',
      expects: "compiles",
      change: ({ keyword, name }, { faults }) =>
        keyword && faults.flatMap(namesIn).some((path) => path.split("::").at(-1) === name?.text)
          ? { replacements: [insertBefore(keyword, "const ")], before: refused(name), after: allowed(name) }
          : undefined,
      example: { code: PROGRAM, becomes: "const fn" },
    },
  ],
};
