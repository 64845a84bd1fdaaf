import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A label must be used",
  text: "A label that no `break`, `continue` or `goto` names is a compile error.",
  link: "https://go.dev/ref/spec#Label_scopes",
  terms: ["label"],
  error: { codes: ["", "UnusedLabel"], message: /^label \S+ (defined|declared) and not used/ },
  example: "func spin() {\nouter:\nfor {\nbreak\n}\n}\nspin()",
};
