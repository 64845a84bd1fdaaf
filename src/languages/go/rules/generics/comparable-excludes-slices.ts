import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "Not every type satisfies comparable",
  text: "`comparable` admits the types that allow `==`. Slices, maps and functions don't, and nor does a struct or an array that holds one. A type parameter does only if its constraint says so.",
  link: "https://go.dev/ref/spec#Satisfying_a_type_constraint",
  terms: ["comparable"],
  error: { codes: ["InvalidTypeArg", "CannotInferTypeArgs"], message: /does not satisfy comparable/ },
  example: "func same[T comparable](a, b T) bool { return a == b }\nfmt.Println(same([]int{1}, nil))",
};
