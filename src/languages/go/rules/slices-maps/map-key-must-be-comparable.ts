import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A map key must be comparable",
  text: "A map finds its keys with `==`, so the key type must be comparable. Slices, maps and functions are not, nor is a struct or an array that holds one, nor an unconstrained type parameter.",
  link: "https://go.dev/ref/spec#Map_types",
  terms: ["map key", "key type", "comparable"],
  error: { codes: ["IncomparableMapKey"] },
  example: "m := map[[]int]bool{}\nfmt.Println(m)",
};
