import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A condition must be a boolean",
  text: "Go has no truthy values: the condition of an `if` or a `for` must have a boolean type. Write the comparison out.",
  link: "https://go.dev/ref/spec#If_statements",
  terms: ["truthy", "non-boolean"],
  error: { codes: ["InvalidCond"] },
  example: "n := 1\nif n {\nfmt.Println(n)\n}",
};
