import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A struct literal has keys on all values or on none",
  text: "If any value in a struct literal has a field name as its key, every value must have one.",
  link: "https://go.dev/ref/spec#Composite_literals",
  terms: ["mixture", "keyed", "positional"],
  error: { codes: ["MixedStructLit"] },
  example: "type size struct{ w, h int }\nfmt.Println(size{w: 1, 2})",
};
