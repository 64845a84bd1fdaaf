import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A type parameter may hold a borrow",
  text: "A type parameter may stand for a type that holds a short-lived reference, so it outlives a lifetime only if a bound says so. `Box<dyn Trait>` and `thread::spawn` both ask for `'static`.",
  link: "https://doc.rust-lang.org/error_codes/E0310.html",
  terms: ["'static", "lifetime bound", "live long enough", "E0310"],
  error: { codes: ["E0309", "E0310", "E0311"] },
  example: "fn boxed<T: ToString>(item: T) -> Box<dyn ToString> { Box::new(item) }",
};
