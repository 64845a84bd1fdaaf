import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A name is declared once per block",
  text: "A block can declare each name only once, and functions are not overloaded. A function's parameters and results belong to the same block as its body.",
  link: "https://go.dev/ref/spec#Declarations_and_scope",
  terms: ["redeclar", "overload"],
  error: { codes: ["DuplicateDecl"], message: /redeclared in this block/ },
  example: "func show(n int) {\nvar n int\nfmt.Println(n)\n}\nshow(1)",
};
