import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "All branches must have one type",
  text: "An `if` or a `match` is an expression with a single type, fixed at compile time. Every branch that finishes must give that type, even one that is never taken.",
  link: "https://doc.rust-lang.org/reference/expressions/if-expr.html",
  terms: ["incompatible", "same type", "arms"],
  error: { codes: ["E0308"], message: /(`if` and `else`|`match` arms) have incompatible types/ },
  example: 'let size = if true { 1 } else { "one" };',
};
