import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "Only composite types have literals",
  text: "A composite literal builds a struct, an array, a slice or a map, and nothing else. An interface or a number has none, so inside a `[]any` each element must spell its own type.",
  link: "https://go.dev/ref/spec#Composite_literals",
  terms: ["composite literal"],
  error: { codes: ["InvalidLit"], message: /^invalid composite literal (element )?type (?!.*no common underlying)/ },
  example: "fmt.Println(any{})",
};
