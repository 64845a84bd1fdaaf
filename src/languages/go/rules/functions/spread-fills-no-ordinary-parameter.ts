import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A spread fills no ordinary parameter",
  text: "`s...` supplies only the variadic parameter. Each ordinary parameter before it still needs an argument of its own, however long the slice is.",
  link: "https://go.dev/ref/spec#Passing_arguments_to_..._parameters",
  terms: ["variadic", "spread", "unpack"],
  error: { codes: ["WrongArgCount"], message: /^not enough arguments in call.*have \(.*\.\.\.\)/s },
  example: "func sum(first int, rest ...int) {}\nsum([]int{1, 2}...)",
};
