import type { Rule } from "../../../rules/rule.ts";
import { clashesAt, isHeldByClosure, reorderings } from "../../lookups/loans.ts";

export const rule: Rule = {
  title: "A closure borrows from its creation to its last use",
  text: "A closure takes its borrows where it is written, not where it is called, and holds them until its last use. In between, the usual limits on a borrowed variable apply.",
  link: "https://doc.rust-lang.org/reference/types/closure.html#capture-modes",
  terms: ["captur", "closure"],
  error: {
    codes: ["E0499", "E0502", "E0506"],
    where: (root, fault) => clashesAt(root, fault).some(isHeldByClosure),
  },
  edits: reorderings({
    suits: (clash) => isHeldByClosure(clash),
    harm: (owner) => `whose access to ${owner} conflicts with that borrow`,
    example: {
      setup: "let mut hits = 0;\nlet mut visit = || hits += 1;",
      touch: 'println!("{hits}");',
      use: "visit();",
    },
  }),
};
