import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "`as` makes only a few conversions",
  text: "Pointers and coercions aside, `as` converts between numbers, and from `bool`, `char` or a fieldless enum to an integer. It does not parse, format, dereference or make a `bool`, and of the numbers only `u8` casts to `char`.",
  link: "https://doc.rust-lang.org/reference/expressions/operator-expr.html#type-cast-expressions",
  terms: ["cast"],
  error: { codes: ["E0054", "E0604", "E0605", "E0606"], message: /^E0(054|604)|` as `([iuf](\d+|size)|String)`/ },
  example: "let flag = 1 as bool;",
};
