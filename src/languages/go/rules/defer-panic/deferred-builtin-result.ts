import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "defer can't drop a built-in's result",
  text: "A deferred call must be one that could stand alone as a statement. A conversion or a built-in such as `append` or `len` can't, since its result must be used.",
  link: "https://go.dev/ref/spec#Defer_statements",
  terms: ["defer"],
  error: {
    codes: ["UnusedResults", "InvalidDefer"],
    message: /^defer (discards result|requires function call, not conversion)/,
  },
  example: "var s []int\ndefer append(s, 1)",
};
