import type { Rule } from "../../../rules/rule.ts";
import { isOnLine } from "../../../syntax.ts";

export const rule: Rule = {
  title: "A constant index is checked by the compiler",
  text: "A constant index can never be negative. For an array or a constant string the compiler knows the length too, so it refuses a constant index that is out of range.",
  link: "https://go.dev/ref/spec#Index_expressions",
  terms: ["out of bounds", "constant index", "negative ind"],
  error: {
    codes: ["InvalidIndex"],
    message: /index .*(out of bounds|must not be negative)/,
    where: (root, { line }) =>
      root.descendantsOfType(["index_expression", "slice_expression"]).some((node) => isOnLine(node, line)),
  },
  example: "a := [2]int{1, 2}\nfmt.Println(a[2])",
};
