import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A tuple has fields, not indexes",
  text: "A tuple's elements may differ in type, so the position must be fixed in the code. Write `pair.0`; square brackets don't work on a tuple.",
  link: "https://doc.rust-lang.org/reference/expressions/tuple-expr.html#tuple-indexing-expressions",
  terms: ["tuple"],
  error: { codes: ["E0608"], message: /of type `&?\((?!\))/ },
  example: "let first = (1, 2)[0];",
};
