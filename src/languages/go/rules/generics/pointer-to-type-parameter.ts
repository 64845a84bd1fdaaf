import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A pointer to a type parameter has no methods",
  text: "A constraint's methods belong to `T`, and say nothing of `*T`. Dereference the pointer, or add a second type parameter that is constrained to `*T` and has the methods.",
  link: "https://go.dev/ref/spec#Method_sets",
  terms: ["pointer to type parameter", "constraint"],
  error: { codes: ["MissingFieldOrMethod", "InvalidIfaceAssign"], message: /is pointer to type parameter/ },
  example: "func show[T fmt.Stringer](p *T) string { return p.String() }",
};
