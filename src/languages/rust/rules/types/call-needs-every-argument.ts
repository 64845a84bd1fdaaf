import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A call must pass exactly the declared arguments",
  text: "Rust has no default arguments and no overloading by their number. A call must pass one argument for each parameter.",
  link: "https://doc.rust-lang.org/error_codes/E0061.html",
  terms: ["default argument", "overload", "E0061"],
  error: { codes: ["E0061"] },
  example: "fn show(size: Option<u8>) {}\nshow();",
};
