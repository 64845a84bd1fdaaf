import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A slice expression can't start after its end",
  text: "In `s[low:high]`, `low` may not exceed `high`. A missing `high` means `len(s)`, not the capacity, so `s[n:]` panics for any `n` above the length, even where `s[:n]` works.",
  link: "https://go.dev/ref/spec#Slice_expressions",
  terms: ["slice bounds", "reslic"],
  panic: /runtime error: slice bounds out of range \[\d+:\d+\]/,
  example: "s := make([]int, 1, 4)\nfmt.Println(s[2:])",
};
