import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "There is no pointer arithmetic",
  text: "A pointer can't be added to or stepped. To change the number that it points to, write `*p`; to move along elements, index a slice.",
  link: "https://go.dev/doc/faq#no_pointer_arithmetic",
  terms: ["pointer arithmetic"],
  error: {
    codes: ["NonNumericIncDec", "MismatchedTypes"],
    message: /non-numeric type \*|^invalid operation: \S+ [-+]=? \S+ \(mismatched types \*\w+ and (untyped )?int\)/,
  },
  example: "p := new(int)\np++",
};
