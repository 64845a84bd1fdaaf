import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A trait is not a type",
  text: "Since edition 2021, a trait's bare name can't stand for a type. Write `dyn Trait` for a trait object, or `impl Trait` for one concrete type.",
  link: "https://doc.rust-lang.org/error_codes/E0782.html",
  terms: ["dyn", "trait object"],
  error: { codes: ["E0782"] },
  example: "trait Toy {}\nfn play(_: &Toy) {}",
};
