import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A return gives every result",
  text: "A `return` must give exactly one value for each result in the signature. It may be bare only if there are no results, or they have names.",
  link: "https://go.dev/ref/spec#Return_statements",
  terms: ["return values", "naked return", "bare return"],
  error: { codes: ["WrongResultCount"] },
  example: "func pair() (int, error) { return 1 }",
};
