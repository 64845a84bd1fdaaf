import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A map has no capacity to ask for",
  text: "`cap` works on slices, arrays and channels. The size given to `make` for a map is only a hint, and can't be read back.",
  link: "https://go.dev/ref/spec#Length_and_capacity",
  terms: ["cap(", "capacity"],
  error: { codes: ["InvalidCap"], message: /of type map\[/ },
  example: "m := make(map[int]int, 4)\nfmt.Println(cap(m))",
};
