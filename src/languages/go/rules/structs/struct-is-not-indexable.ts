import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A struct can't be indexed",
  text: "A struct's fields are selected by names that are fixed at compile time, so it can't be indexed. That takes a map, or reflection.",
  link: "https://go.dev/ref/spec#Index_expressions",
  terms: ["FieldByName", "by name", "cannot index", "bracket"],
  error: {
    codes: ["NonSliceableOperand", "NonIndexableOperand"],
    message: /^cannot index .* of (struct type|type struct)/,
  },
  example: 'type box struct{ n int }\nvar b box\nfmt.Println(b["n"])',
};
