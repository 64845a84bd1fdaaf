import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A call with no result is not a value",
  text: "A function without results gives nothing, not even nil. Its call is a statement, and can't be assigned, passed or returned.",
  link: "https://go.dev/ref/spec#Calls",
  terms: ["used as value", "no value", "void"],
  error: { codes: ["TooManyValues"], message: /\(no value\) used as value/ },
  example: "sizes := []int{2, 1}\nfmt.Println(sort.Ints(sizes))",
};
