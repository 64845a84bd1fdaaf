import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "range allows only the variables it can fill",
  text: "`range` gives one value per iteration for an integer or a channel, and for a function as many as its `yield` takes. It can't have more variables than that.",
  link: "https://go.dev/ref/spec#For_range",
  terms: ["range", "iteration variable"],
  error: { codes: ["InvalidIterVar"], message: /permits (only one|no) iteration variable/ },
  example: "for i, n := range 3 {\nfmt.Println(i, n)\n}",
};
