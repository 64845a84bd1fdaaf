import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "Functions can't be compared",
  text: "A function value can be compared only with `nil`. Go does not define when two functions are equal, even for a function and itself.",
  link: "https://go.dev/ref/spec#Comparison_operators",
  terms: ["compar"],
  error: { codes: ["UndefinedOp"], message: /func can only be compared to nil/ },
  example: "f := func() {}\nfmt.Println(f == f)",
};
