import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "Predeclared names can be hidden",
  text: "Names such as `len`, `new` and `string` are not keywords. A variable may take one of them, and then hides the built-in meaning throughout its scope.",
  link: "https://go.dev/ref/spec#Predeclared_identifiers",
  terms: ["predeclared", "shadow"],
  error: {
    codes: ["InvalidCall", "NotAType"],
    message:
      /^(invalid operation: cannot call )?(len|cap|new|make|copy|append|min|max|close|delete|clear|string|int|byte|rune|bool|error|any) \([\w -]*(variable|parameter)/,
  },
  example: 'len := 1\nfmt.Println(len("a"))',
};
