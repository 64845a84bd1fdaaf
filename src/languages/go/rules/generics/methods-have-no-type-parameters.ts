import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "Methods and function literals have no type parameters",
  text: "Only a declared function or type can have type parameters. A method can use those of its receiver's type but not add its own, and a function literal or function type has none.",
  link: "https://go.dev/ref/spec#Method_declarations",
  terms: ["generic method", "parameterized method", "type parameter"],
  error: { codes: ["", "InvalidMethodTypeParams"], message: /must have no type parameters/ },
  example: "type box struct{}\nfunc (box) put[T any](item T) {}",
};
