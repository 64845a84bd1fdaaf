import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "Reflection respects unexported fields",
  text: "Reflection can inspect an unexported field, but `Set` and `Interface` on it panic, even in the package that declares it.",
  link: "https://pkg.go.dev/reflect#Value.CanInterface",
  terms: ["unexported", "CanSet", "CanInterface"],
  panic: /reflect.*obtained (from|using) unexported field/,
  example: "type box struct{ n int }\nfmt.Println(reflect.ValueOf(box{}).Field(0).Interface())",
};
