import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A constant converts only to a float that can hold it",
  text: "A constant is converted at compile time, and its value must suit the new type. A float may round it, but can't take one that is beyond its range or has an imaginary part other than zero.",
  link: "https://go.dev/ref/spec#Conversions",
  terms: ["representable", "imaginary", "overflow"],
  error: {
    codes: ["InvalidConversion"],
    message: /^cannot convert .*\(untyped (int|float|complex) constant.*\) to type float(32|64)$/,
  },
  example: "fmt.Println(float64(2i))",
};
