import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "Every parameter needs one argument",
  text: "A call must give exactly one argument for each parameter, apart from a final variadic one. Go has no optional parameters, default values or overloading.",
  link: "https://go.dev/ref/spec#Calls",
  terms: ["optional", "default argument", "default parameter", "overload"],
  error: { codes: ["WrongArgCount"], message: /^(not enough|too many) arguments in call to(?!.*have \(.*\.\.\.\))/s },
  example: "func add(a, b int) {}\nadd(1)",
};
