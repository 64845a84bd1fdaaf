import type { Rule } from "../../../rules/rule.ts";
import { isHeldByClosure, reorderings } from "../../lookups/loans.ts";

export const rule: Rule = {
  title: "A borrowed value can't be assigned to",
  text: "Even its owner can't assign to a value while a borrow of it is still needed. A borrow lasts until its last use, not to the end of its block.",
  link: "https://doc.rust-lang.org/error_codes/E0506.html",
  terms: ["borrow", "frozen", "alias", "NLL", "E0506"],
  error: { codes: ["E0506"] },
  edits: reorderings({
    suits: (clash) => !isHeldByClosure(clash),
    harm: (owner) => `which writes to ${owner} during that borrow`,
    example: { setup: "let mut total = 1;\nlet view = &total;", touch: "total = 2;", use: 'println!("{view}");' },
  }),
};
