import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "An inner item can't use the generics around it",
  text: "A function, type or constant declared inside a function is an item of its own. It can't use the outer function's generic parameters or `Self`.",
  link: "https://doc.rust-lang.org/error_codes/E0401.html",
  terms: ["nested", "inner function", "E0401"],
  error: { codes: ["E0401"] },
  example: "fn outer<T>(item: T) {\nfn inner(_: T) {}\n}",
};
