import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "Each reflect method needs the right kind",
  text: "Most methods of `reflect.Value` and `reflect.Type` suit only some kinds, and panic on the rest. Nothing is converted, and a pointer to a struct is not a struct until `Elem` follows it.",
  link: "https://pkg.go.dev/reflect#Value",
  terms: ["Kind", "Elem", "reflect"],
  panic: /reflect: (call of \S+ on (?!zero )\w+ Value|\w+ of (invalid|non-\w+) type)/,
  example: "type box struct{ N int }\nfmt.Println(reflect.ValueOf(&box{}).Field(0))",
};
