import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "An unsigned number can't be negated",
  text: "Unsigned types have no negative values and no unary `-`, so `-1` is refused rather than wrapped around.",
  link: "https://doc.rust-lang.org/error_codes/E0600.html",
  terms: ["unsigned", "negat"],
  error: { codes: ["E0600", "E0277"], message: /unary operator `-` to type `u(\d+|size)`|`u(\d+|size): Neg`/ },
  example: "let count: u32 = -1;",
};
