import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "clear takes a map or a slice",
  text: "`clear` works only on a map or a slice. To zero an array, clear a slice of it: `clear(a[:])`.",
  link: "https://go.dev/ref/spec#Clear",
  terms: ["clear("],
  error: { codes: ["InvalidClear"] },
  example: "a := [2]int{1, 2}\nclear(a)",
};
