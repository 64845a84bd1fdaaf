import type { Rule } from "../../../rules/rule.ts";
import { deriveEdits } from "../../lookups/derive-lists.ts";
import { ownType } from "../../lookups/evident-types.ts";
import { namesIn } from "../../lookups/fault-details.ts";

export const rule: Rule = {
  title: "A type has `Debug` only if it asks for it",
  text: "A struct or enum implements `Debug` only by a derive or an `impl`. `{:?}`, `dbg!` and `assert_eq!` need it, and so does deriving `Debug` for a type that holds one.",
  link: "https://doc.rust-lang.org/std/fmt/trait.Debug.html",
  terms: ["`Debug`", "fmt::Debug", "Debug trait", "derive(Debug"],
  everyday: true,
  error: {
    codes: ["E0277"],
    message: /doesn't implement `(std::fmt::)?Debug`/,
    where: (root, fault) => ownType(root, namesIn(fault)[0]) !== undefined,
  },
  edits: deriveEdits("Debug", "be formatted as debug output", 'println!("{tag:?}");'),
};
