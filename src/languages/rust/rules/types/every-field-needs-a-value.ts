import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A struct literal must give every field",
  text: "Fields have no implicit defaults, not even an `Option`. A struct literal must give each one a value, or take the rest from another value with `..`.",
  link: "https://doc.rust-lang.org/error_codes/E0063.html",
  terms: ["missing field", "struct update", "E0063"],
  error: { codes: ["E0063"] },
  example: "struct Size { wide: u8, high: u8 }\nlet size = Size { wide: 1 };",
};
