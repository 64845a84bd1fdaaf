import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "An array's length must be a constant",
  text: "An array's length is part of its type, so it must be a non-negative integer constant. For a length known only at run time, make a slice.",
  link: "https://go.dev/ref/spec#Array_types",
  terms: ["array length", "array size"],
  error: { codes: ["InvalidArrayLen"], message: /^(?!undefined)/ },
  example: "func grid(n int) { fmt.Println([n]int{}) }\ngrid(2)",
};
