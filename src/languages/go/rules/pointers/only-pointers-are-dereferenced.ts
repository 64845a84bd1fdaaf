import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "Only a pointer can be dereferenced",
  text: "The operand of `*` must be a pointer. Selectors, indexes and calls bind tighter, so `*p.f` means `*(p.f)` and `*p[i]` means `*(p[i])`.",
  link: "https://go.dev/ref/spec#Address_operators",
  terms: ["indirect", "dereferenc"],
  error: { codes: ["InvalidIndirection"] },
  example: "type box struct{ n int }\nb := &box{}\nfmt.Println(*b.n)",
};
