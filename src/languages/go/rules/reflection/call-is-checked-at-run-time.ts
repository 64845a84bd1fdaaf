import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "reflect checks a call at run time",
  text: "`Value.Call` needs the right number of arguments, each assignable to its parameter, and converts none. The compiler can't check that, so a mismatch panics.",
  link: "https://pkg.go.dev/reflect#Value.Call",
  terms: ["Value.Call", "MethodByName", "reflect"],
  panic: /reflect: Call (using|with too)/,
  example: "reflect.ValueOf(func(int) {}).Call(nil)",
};
