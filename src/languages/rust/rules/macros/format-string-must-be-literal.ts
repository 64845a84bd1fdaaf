import { insertBefore } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt } from "../../lookups/fault-details.ts";

export const rule: Rule = {
  title: "A format string must be a literal",
  text: '`println!` and its kin read their format string at compile time, so it must be a literal, not a variable or a constant. Print a value with `"{}"`.',
  link: "https://doc.rust-lang.org/std/fmt/index.html#usage",
  terms: ["format string", "string literal"],
  error: { codes: [""], message: /^format argument must be a string literal/ },
  example: 'let city = "Oslo";\nprintln!(city);',
  edits: [
    {
      query:
        '(macro_invocation macro: (_) @macro (#any-of? @macro "print" "println" "format") (token_tree . (identifier) @name .))',
      expects: "compiles",
      change: ({ macro, name }, { faults }) =>
        name &&
        faultAt(name, faults) && {
          replacements: [insertBefore(name, '"{}", ')],
          before: `\`${macro?.text}!\` takes its first argument as the format string, and ${quoted(name)} is a name, not a literal.`,
          after: `The format string is the literal \`"{}"\`, and ${quoted(name)} is only the value that fills it.`,
        },
      example: { code: 'let city = "Oslo";\nprintln!(city);', becomes: '"{}", city' },
    },
  ],
};
