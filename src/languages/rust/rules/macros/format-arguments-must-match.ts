import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "Placeholders and arguments must match up",
  text: "A format string is checked at compile time. Every `{}` needs an argument, and every argument must be used by a placeholder.",
  link: "https://doc.rust-lang.org/std/fmt/index.html#positional-parameters",
  terms: ["placeholder", "positional", "format string"],
  error: {
    codes: [""],
    message:
      /positional arguments? in format string|argument never used|unused formatting arguments|invalid reference to positional argument/,
  },
  example: 'println!("{} {}", 1);',
};
