import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "An argument must have its parameter's shape",
  text: "Inference fills in only the type parameters. The rest of a parameter's type must match the argument's as written, so an array is no `[]E`, and a `func() T` has exactly one result.",
  link: "https://go.dev/ref/spec#Type_unification",
  terms: ["infer", "unif"],
  error: { codes: ["CannotInferTypeArgs"], message: /does not match (?!inferred type).*\(cannot infer/ },
  example: "func count[E any](items []E) {}\ncount([1]int{})",
};
