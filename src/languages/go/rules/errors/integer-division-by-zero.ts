import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "Dividing an integer by zero panics",
  text: "Integer `/` and `%` panic when the divisor turns out to be zero at run time. Only a constant zero is caught by the compiler.",
  link: "https://go.dev/ref/spec#Integer_operators",
  terms: ["by zero"],
  panic: /integer divide by zero/,
  example: "n := 0\nfmt.Println(1 / n)",
};
