import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "`for` and `while` can't break with a value",
  text: "A `for` or a `while` can end without reaching any `break`, so it always gives `()`. Only `loop` and a labelled block can `break` with a value.",
  link: "https://doc.rust-lang.org/error_codes/E0571.html",
  terms: ["break", "E0571"],
  error: { codes: ["E0571"] },
  example: "for n in 0..3 { break n; }",
};
