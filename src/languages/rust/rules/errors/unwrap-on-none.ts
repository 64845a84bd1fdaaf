import type { Rule } from "../../../rules/rule.ts";
import { unwrapEdits } from "../../lookups/unwrapping.ts";

export const rule: Rule = {
  title: "`unwrap` panics on `None`",
  text: "`unwrap` gives the value in a `Some`, and panics on `None`. A pattern, `?` or a method such as `unwrap_or` deals with `None` without a panic.",
  link: "https://doc.rust-lang.org/std/option/enum.Option.html#method.unwrap",
  terms: ["unwrap"],
  panic: /^called `Option::unwrap\(\)` on a `None` value/,
  edits: unwrapEdits("None", "1u8.checked_sub(2)"),
};
