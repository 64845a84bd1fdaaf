import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "An iterator has a fixed shape",
  text: "A function can be ranged over only if it has no results and takes just a `yield` function, which has at most two parameters and returns `bool`.",
  link: "https://go.dev/ref/spec#For_range",
  terms: ["iterator", "yield"],
  error: { codes: ["InvalidRangeExpr"], message: /func must be func\(yield/ },
  example: "func one(yield func(int)) { yield(1) }\nfor range one {\n}",
};
