import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A trait's function needs a type to be called on",
  text: "When no argument or result tells which implementing type is meant, `Trait::item` is refused, even if there is only one. Write `<Type as Trait>::item`.",
  link: "https://doc.rust-lang.org/error_codes/E0790.html",
  terms: ["fully qualified", "associated function", "E0790"],
  error: { codes: ["E0790"] },
  example: "trait Sides { fn sides() -> u8; }\nimpl Sides for u8 { fn sides() -> u8 { 1 } }\nSides::sides();",
};
