import type { Rule } from "../../../rules/rule.ts";
import { debugDemandOn } from "../../lookups/demands.ts";
import { deriveEdits } from "../../lookups/derive-lists.ts";
import { ownType } from "../../lookups/evident-types.ts";
import { namesIn } from "../../lookups/fault-details.ts";

export const rule: Rule = {
  title: "A type has `Debug` only if it asks for it",
  text: "A struct or enum implements `Debug` only by a derive or an `impl`, even if all its parts have it. Whatever might show a value in that format asks for the trait at compile time.",
  link: "https://doc.rust-lang.org/std/fmt/trait.Debug.html",
  terms: ["`Debug`", "fmt::Debug", "Debug trait", "derive(Debug"],
  everyday: true,
  error: {
    codes: ["E0277"],
    message: /doesn't implement `(std::fmt::)?Debug`/,
    where: (root, fault) => ownType(root, namesIn(fault)[0]) !== undefined,
  },
  edits: deriveEdits("Debug", debugDemandOn, 'println!("{tag:?}");'),
};
