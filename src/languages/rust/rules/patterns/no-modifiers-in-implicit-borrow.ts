import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "An implicitly borrowing pattern takes no `&`, `ref` or `mut`",
  text: "A pattern that matches through a reference without writing its `&` borrows implicitly. In edition 2024, nothing inside it may use `&`, `ref` or `mut`.",
  link: "https://doc.rust-lang.org/edition-guide/rust-2024/match-ergonomics.html",
  terms: ["match ergonomics", "binding mode"],
  error: { codes: [""], message: /within an implicitly-borrowing pattern/ },
  example: "let (mut a, b) = &(1, 2);",
};
