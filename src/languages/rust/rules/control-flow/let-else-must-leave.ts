import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "The `else` of a `let` must not finish",
  text: "When the pattern of a `let … else` fails, its variables have no values. So the `else` block must leave, by `return`, `break`, `continue` or a panic.",
  link: "https://doc.rust-lang.org/reference/statements.html#let-statements",
  terms: ["let else", "let-else", "diverg"],
  error: { codes: ["E0308"], message: /`let...else` does not diverge/ },
  example: "let Some(n) = Some(1) else { 0 };",
};
