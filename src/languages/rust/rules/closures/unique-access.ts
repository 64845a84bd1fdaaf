import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A closure that writes through a reference needs it alone",
  text: "A closure that writes through a captured `&mut` needs sole access to it from the closure's creation to its last use. No other borrow or closure may use it in that time.",
  link: "https://doc.rust-lang.org/error_codes/E0501.html",
  terms: ["unique access", "unique immutable", "captur"],
  error: { codes: ["E0500", "E0501", "E0524"] },
  example: "fn bump(total: &mut u8) {\nlet mut one = || *total += 1;\nlet mut two = || *total += 2;\none();\ntwo();\n}",
};
