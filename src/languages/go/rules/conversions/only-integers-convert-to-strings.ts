import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A float does not convert to a string",
  text: "Of the numbers, only an integer converts to a string, giving the character with that code. A float does not, even a whole constant such as `2.0`. For digits, use `strconv` or `fmt`.",
  link: "https://go.dev/ref/spec#Conversions_to_and_from_a_string_type",
  terms: ["FormatFloat", "float to string"],
  error: {
    codes: ["InvalidConversion"],
    message: /^cannot convert .*(untyped float constant.*|of type float(32|64))\) to type string$/,
  },
  example: "fmt.Println(string(2.0))",
};
