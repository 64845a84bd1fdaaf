import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "An `impl` must pin down each of its parameters",
  text: "A type parameter of an `impl` must appear in the implementing type or the trait, or be fixed by an associated type in a bound. Otherwise nothing could decide it.",
  link: "https://doc.rust-lang.org/error_codes/E0207.html",
  terms: ["unconstrained", "E0207"],
  error: { codes: ["E0207"], message: /the type parameter/ },
  example: "struct Lamp;\nimpl<T> Lamp {}",
};
