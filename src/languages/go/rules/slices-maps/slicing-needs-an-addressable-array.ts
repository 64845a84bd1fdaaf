import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "Only an addressable array can be sliced",
  text: "A slice points into its array, so the array must be addressable. A literal, a map element or the result of a call is not: store it in a variable first.",
  link: "https://go.dev/ref/spec#Slice_expressions",
  terms: ["addressab", "unaddressab"],
  error: { codes: ["NonSliceableOperand"], message: /unaddressable value/ },
  example: "fmt.Println([2]int{1, 2}[:])",
};
