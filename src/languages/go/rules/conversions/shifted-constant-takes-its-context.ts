import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A constant shifted by a variable takes its type from around it",
  text: "If a shift's count is not constant, an untyped constant on its left takes the type that it would have there without the shift. Here that is a float, which can't be shifted. A constant count would allow a whole number.",
  link: "https://go.dev/ref/spec#Operators",
  terms: ["non-constant shift", "shifted operand", "bit-shift"],
  error: { codes: ["InvalidShiftOperand"], message: /shifted operand .+ \(type float(32|64)\) must be integer/ },
  example: "n := 2\nvar size float64 = 1 << n\nfmt.Println(size)",
};
