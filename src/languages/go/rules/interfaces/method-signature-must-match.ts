import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A method must match its signature exactly",
  text: "To implement an interface, a method needs identical parameter and result types. A result that merely implements the listed one, or is assignable to it, does not count.",
  link: "https://go.dev/doc/faq#covariant_types",
  terms: ["signature", "covarian", "wrong type for method"],
  error: {
    codes: ["InvalidIfaceAssign", "InvalidConversion", "InvalidTypeArg", "CannotInferTypeArgs"],
    message: /wrong type for method/,
  },
  example:
    "type getter interface{ get() any }\ntype box struct{}\nfunc (box) get() int { return 1 }\nvar _ getter = box{}",
};
