import type { Rule } from "../../../rules/rule.ts";
import { deriveEdits } from "../../lookups/derive-lists.ts";
import { ownType } from "../../lookups/evident-types.ts";
import { namesIn } from "../../lookups/fault-details.ts";

export const rule: Rule = {
  title: "`clone` needs `Clone`",
  text: "`clone` is a method of the `Clone` trait. A struct or enum has it only by a derive or an `impl`, even if all its parts can be cloned.",
  link: "https://doc.rust-lang.org/std/clone/trait.Clone.html",
  terms: ["Clone", "derive"],
  everyday: true,
  error: {
    codes: ["E0599"],
    message: /no method named `clone` found for (struct|enum)/,
    where: (root, fault) => ownType(root, namesIn(fault)[1]) !== undefined,
  },
  edits: deriveEdits("Clone", () => "`clone` can be called only on a type that is `Clone`", "let spare = tag.clone();"),
};
