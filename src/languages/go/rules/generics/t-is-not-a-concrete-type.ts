import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A T is not a concrete type",
  text: "A value of a type parameter is not assignable to a named concrete type such as `int`, even if the constraint lists it. Convert it, which compiles if every type in the constraint converts.",
  link: "https://go.dev/ref/spec#Assignability",
  terms: ["type parameter", "constraint"],
  error: {
    codes: ["IncompatibleAssign", "InvalidConversion"],
    message: /of type \w+ constrained by .*\) (as \w+ value|to type \w+)/,
  },
  example: "func plain[T ~int](n T) int { return n }",
};
