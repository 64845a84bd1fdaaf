import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A select case must send or receive",
  text: "Each case of a `select` is one send or one receive, which may be assigned. A condition or a plain call belongs in a `switch`.",
  link: "https://go.dev/ref/spec#Select_statements",
  terms: ["select"],
  error: { codes: ["InvalidSelectCase"] },
  example: "ready := true\nselect {\ncase ready:\n}\nfmt.Println(ready)",
};
