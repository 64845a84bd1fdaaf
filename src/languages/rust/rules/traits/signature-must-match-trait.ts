import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A method must have the signature that its trait declares",
  text: "In an `impl` of a trait, each method must take `self`, its parameters and its type parameters as the trait declares them, and return the same type.",
  link: "https://doc.rust-lang.org/error_codes/E0053.html",
  terms: ["signature", "E0053"],
  error: { codes: ["E0049", "E0050", "E0053", "E0185", "E0186"] },
  example: "trait Tick { fn tick(&self); }\nimpl Tick for u8 { fn tick(&mut self) {} }",
};
