import type { Rule } from "../../../rules/rule.ts";
import { unwrapEdits } from "../../lookups/unwrapping.ts";

export const rule: Rule = {
  title: "`unwrap` and `expect` panic on `Err`",
  text: "`unwrap` and `expect` give the value in an `Ok`, and panic on an `Err`. A pattern, `?` or a method such as `unwrap_or` deals with the error without a panic.",
  link: "https://doc.rust-lang.org/std/result/enum.Result.html#method.unwrap",
  terms: ["unwrap"],
  // A failed conversion and a poisoned lock are about something else, and a missing file is about the machine.
  panic:
    /^called `Result::unwrap\(\)` on an `Err` value: (?!TryFromIntError|PoisonError|Os \{)|: Parse(Int|Float|Bool)Error/,
  edits: unwrapEdits("Err", '"x".parse::<u8>()'),
};
