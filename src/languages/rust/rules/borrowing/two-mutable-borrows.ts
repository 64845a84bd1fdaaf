import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { clashesAt, isDowngraded, isHeldByClosure, reorderings } from "../../lookups/loans.ts";
import { isMutable } from "../../lookups/mutability.ts";

export const rule: Rule = {
  title: "One mutable borrow at a time",
  text: "A mutable borrow is exclusive: the same value can't be borrowed mutably again while the first borrow is still needed. A borrow lasts until its last use, or as long as a signature demands.",
  link: "https://doc.rust-lang.org/error_codes/E0499.html",
  terms: ["borrow", "mutable reference", "exclusive", "NLL", "E0499"],
  error: { codes: ["E0499"] },
  edits: [
    ...reorderings({
      suits: (clash) => !isHeldByClosure(clash) && !isDowngraded(clash),
      harm: (owner) => `which borrows ${owner} too, and both borrows are mutable`,
      example: { setup: "let mut ids = vec![1];\nlet list = &mut ids;", touch: "ids.push(2);", use: "list.push(3);" },
    }),
    {
      query: "(source_file) @file",
      expects: "compiles",
      change(_, { root, faults: [fault] }): Change | undefined {
        const [clash] = fault ? clashesAt(root, fault) : [];
        const [first, second] = [clash?.holder.value, field(clash?.statement, "value")];
        const other = field(clash?.statement, "pattern");
        if (!clash || !other || !first || !second || !isMutable(first) || !isMutable(second)) return undefined;
        const [pair, owner] = [`${quoted(clash.holder.name)} and ${quoted(other)}`, quoted(clash.owner)];
        return {
          replacements: [first, second].map((borrow) => replace(borrow, `&${field(borrow, "value")?.text}`)),
          before: `${pair} both borrow from ${owner} mutably, and the first is still used after the second is taken.`,
          after: `${pair} are both shared borrows of ${owner}, and those may overlap.`,
        };
      },
      example: {
        code: 'let mut total = 1;\nlet one = &mut total;\nlet other = &mut total;\nprintln!("{one} {other}");',
        becomes: "other = &total",
      },
    },
  ],
};
