import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "copy needs slices of one element type",
  text: "`copy` takes two slices with identical element types, and converts nothing. The one exception is a string as the source for a byte slice.",
  link: "https://go.dev/ref/spec#Appending_and_copying_slices",
  terms: ["copy("],
  error: { codes: ["InvalidCopy"] },
  example: "copy([]int64{0}, []int{1})",
};
