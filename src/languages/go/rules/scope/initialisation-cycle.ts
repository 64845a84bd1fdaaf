import type { Rule } from "../../../rules/rule.ts";
import { isOnLine } from "../../../syntax.ts";

export const rule: Rule = {
  title: "Package variables can't depend on themselves",
  text: "A package-level variable is in scope even in its own initial value, and is initialised after the variables which that refers to, directly or through functions. If that leads back to itself, no order works.",
  link: "https://go.dev/ref/spec#Package_initialization",
  terms: ["initialization cycle", "initialization loop", "initialization order"],
  error: {
    codes: ["InvalidInitCycle"],
    where: (root, { line }) => root.descendantsOfType("var_spec").some((spec) => isOnLine(spec, line)),
  },
  example: "var total = sum()\nfunc sum() int { return total }\nfunc main() { fmt.Println(total) }",
};
