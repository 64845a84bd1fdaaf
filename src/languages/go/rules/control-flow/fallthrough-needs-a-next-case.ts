import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "fallthrough must end a case that has a next one",
  text: "`fallthrough` may only be the last statement of a case, outside any nested block. It is not allowed in the final case, or in a type switch.",
  link: "https://go.dev/ref/spec#Fallthrough_statements",
  terms: ["fallthrough"],
  error: { codes: ["", "MisplacedFallthrough"], message: /^cannot fallthrough|^fallthrough statement out of place/ },
  example: "switch {\ncase true:\nfallthrough\n}",
};
