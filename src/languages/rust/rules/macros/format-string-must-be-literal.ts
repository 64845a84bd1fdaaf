import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A format string must be a literal",
  text: '`println!` and its kin read their format string at compile time, so it must be a literal, not a variable or a constant. Print a value with `"{}"`.',
  link: "https://doc.rust-lang.org/std/fmt/index.html#usage",
  terms: ["format string", "string literal"],
  error: { codes: [""], message: /^format argument must be a string literal/ },
  example: 'let city = "Oslo";\nprintln!(city);',
};
