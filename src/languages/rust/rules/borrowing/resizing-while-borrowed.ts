import type { Rule } from "../../../rules/rule.ts";
import { clashesAt, isResizing, reorderings } from "../../lookups/loans.ts";

export const rule: Rule = {
  title: "A collection can't change while part of it is borrowed",
  text: "A reference into a collection borrows all of it until the reference's last use. Adding or removing needs a mutable borrow, since it may move or destroy what the reference points to.",
  link: "https://doc.rust-lang.org/book/ch08-01-vectors.html#reading-elements-of-vectors",
  terms: ["borrow", "realloc", "invalidat", "dangl", "E0502"],
  error: {
    codes: ["E0502"],
    message: /as mutable because/,
    where: (root, fault) => clashesAt(root, fault).some(isResizing),
  },
  edits: reorderings({
    suits: (clash) => isResizing(clash),
    harm: (owner) => `which needs to borrow ${owner} mutably`,
    example: {
      setup: "let mut ids = vec![1];\nlet first = &ids[0];",
      touch: "ids.push(2);",
      use: 'println!("{first}");',
    },
  }),
};
