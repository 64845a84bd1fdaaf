import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "Only some types convert",
  text: "A conversion needs an assignable value, the same underlying type, unnamed pointers to such types, or a listed pair such as two real numbers, or a string and a byte slice. It never parses or formats a value.",
  link: "https://go.dev/ref/spec#Conversions",
  terms: ["cannot convert", "conversion", "cast", "strconv"],
  error: { codes: ["InvalidConversion"] },
  example: "n := 1\nfmt.Println(bool(n))",
};
