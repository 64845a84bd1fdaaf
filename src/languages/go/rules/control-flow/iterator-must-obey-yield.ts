import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "An iterator must stop when yield returns false",
  text: "`yield` returns false once the loop has been left, as by `break` or `return`. An iterator that calls it again causes a panic.",
  link: "https://go.dev/ref/spec#For_range",
  terms: ["iterator", "yield"],
  panic: /range function continued iteration after function for loop body returned false/,
  example: "func two(yield func(int) bool) {\nyield(1)\nyield(2)\n}\nfor range two {\nbreak\n}",
};
