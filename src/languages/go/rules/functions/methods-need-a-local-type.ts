import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "Methods need a type of your own",
  text: "A receiver must be `T` or `*T`, where `T` is a type defined in the same package, and not itself a pointer or an interface. An alias defines no type, so define one: `type T int`.",
  link: "https://go.dev/ref/spec#Method_declarations",
  terms: ["non-local", "receiver type", "same package", "extension method"],
  error: { codes: ["InvalidRecv"], message: /^(cannot define new methods on|invalid receiver type)/ },
  example: "func (n int) double() int { return n * 2 }",
};
