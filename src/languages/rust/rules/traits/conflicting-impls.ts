import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A type can implement a trait only once",
  text: "No two `impl`s of a trait may be able to cover the same type. A derive or a blanket `impl` counts, and a more specific one does not take precedence.",
  link: "https://doc.rust-lang.org/error_codes/E0119.html",
  terms: ["conflicting", "overlap", "blanket", "coherence"],
  error: { codes: ["E0119"] },
  example: "trait Loud {}\nimpl<T> Loud for T {}\nimpl Loud for u8 {}",
};
