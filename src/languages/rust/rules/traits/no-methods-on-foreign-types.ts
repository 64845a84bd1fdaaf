import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "Only a type's own crate can give it inherent methods",
  text: "An `impl` with no trait must be in the crate that defines the type. To add methods to another's type, implement a trait of your own for it, or wrap it.",
  link: "https://doc.rust-lang.org/error_codes/E0116.html",
  terms: ["inherent", "extension trait", "newtype"],
  error: { codes: ["E0116", "E0390"] },
  example: "impl String { fn shout(&self) {} }",
};
