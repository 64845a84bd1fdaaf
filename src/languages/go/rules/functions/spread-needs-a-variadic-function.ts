import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "Only a variadic parameter takes a spread",
  text: "`s...` passes a slice as a variadic parameter. It does not unpack the slice into ordinary parameters, or into a built-in other than `append`.",
  link: "https://go.dev/ref/spec#Passing_arguments_to_..._parameters",
  terms: ["variadic", "spread", "unpack"],
  error: { codes: ["NonVariadicDotDotDot", "InvalidDotDotDot"], message: /non-variadic|with built-in/ },
  example: "func add(a, b int) {}\nadd([]int{1, 2}...)",
};
