import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A literal can't repeat a constant key",
  text: "The compiler refuses a map, slice or array literal in which two elements have the same constant key or index.",
  link: "https://go.dev/ref/spec#Composite_literals",
  terms: ["duplicate key", "duplicate index"],
  error: { codes: ["DuplicateLitKey"] },
  example: 'fmt.Println(map[string]int{"a": 1, "a": 2})',
};
