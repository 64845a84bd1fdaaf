import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "An array's length is part of its type",
  text: "Arrays of different lengths are different types, so one can't be assigned to or compared with the other.",
  link: "https://go.dev/ref/spec#Array_types",
  terms: ["array"],
  error: {
    codes: ["IncompatibleAssign", "MismatchedTypes"],
    message: /of type \[\d+\](\w+)\) as \[\d+\]\1 value|mismatched types \[\d+\](\w+) and \[\d+\]\2\)/,
  },
  example: "fmt.Println([1]int{} == [2]int{})",
};
