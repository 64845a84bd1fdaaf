import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "An `impl` needs a local trait or a local type",
  text: "A trait from another crate can be implemented only where a type of your own is involved, so that no two crates write the same `impl`. `Vec<Mine>`, an alias or a bare type parameter doesn't count.",
  link: "https://doc.rust-lang.org/reference/items/implementations.html#orphan-rules",
  terms: ["orphan", "coherence", "newtype"],
  error: { codes: ["E0117", "E0210"] },
  example: "impl std::ops::Neg for String {\ntype Output = u8;\nfn neg(self) -> u8 { 0 }\n}",
};
