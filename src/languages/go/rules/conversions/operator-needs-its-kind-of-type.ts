import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "Each operator takes only some types",
  text: "`%`, shifts and bitwise operators take only integers, and `!`, `&&` and `||` only booleans. Arithmetic takes numbers, and `<` integers, floats or strings; `+` also joins strings.",
  link: "https://go.dev/ref/spec#Arithmetic_operators",
  terms: ["operator", "modul", "bitwise"],
  error: {
    codes: ["UndefinedOp", "InvalidShiftOperand"],
    message:
      /operator \S+ not defined on (?!untyped nil|nil|.*constrained by)|shifted operand (?!.* \(type float).* must be integer/,
  },
  example: "size := 2.5\nfmt.Println(size % 2)",
};
