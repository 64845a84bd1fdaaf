import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "The zero reflect.Value holds nothing",
  text: "`ValueOf(nil)`, `Elem` of a nil pointer and a lookup that finds nothing all give the zero `Value`. Nearly every method panics on it, so test `IsValid` first.",
  link: "https://pkg.go.dev/reflect#Value.IsValid",
  terms: ["IsValid", "zero Value", "FieldByName"],
  panic: /reflect: call of \S+ on zero Value/,
  example: "fmt.Println(reflect.ValueOf(nil).Type())",
};
