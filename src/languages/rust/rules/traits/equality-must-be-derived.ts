import type { Rule } from "../../../rules/rule.ts";
import { field } from "../../../syntax.ts";
import { derivedBy, deriveEdits } from "../../lookups/derive-lists.ts";
import { ownType } from "../../lookups/evident-types.ts";
import { namesIn } from "../../lookups/fault-details.ts";
import { implsOf } from "../../names.ts";

export const rule: Rule = {
  title: "`==` needs `PartialEq`",
  text: "`==` and `!=` call the `PartialEq` trait. A struct or enum has it only by a derive or an `impl`, even if all its parts can be compared.",
  link: "https://doc.rust-lang.org/std/cmp/trait.PartialEq.html",
  terms: ["PartialEq", "equality"],
  everyday: true,
  error: {
    codes: ["E0369"],
    message: /binary operation `[=!]=`/,
    where(root, fault): boolean {
      const item = ownType(root, namesIn(fault)[1]);
      return (
        item !== undefined &&
        !derivedBy(item).includes("PartialEq") &&
        implsOf(root, field(item, "name")?.text ?? "", "PartialEq").length === 0
      );
    },
  },
  edits: deriveEdits("PartialEq", () => "Comparing for equality needs `PartialEq`", 'println!("{}", tag == Tag(2));'),
};
