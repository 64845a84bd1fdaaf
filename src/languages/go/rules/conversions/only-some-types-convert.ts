import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "Only some types convert",
  text: "A conversion needs an assignable value, the same underlying type, pointers to such types, or a listed pair such as two numbers, or a string and a byte slice. It never parses, formats or reinterprets a value.",
  link: "https://go.dev/ref/spec#Conversions",
  terms: ["cannot convert", "conversion", "cast", "strconv"],
  error: { codes: ["InvalidConversion"] },
  example: "n := 1\nfmt.Println(bool(n))",
};
