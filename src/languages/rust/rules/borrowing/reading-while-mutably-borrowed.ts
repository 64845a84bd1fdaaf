import type { Rule } from "../../../rules/rule.ts";
import { reorderings } from "../../lookups/loans.ts";

export const rule: Rule = {
  title: "A mutable borrow locks out the owner",
  text: "While a mutable borrow is still needed, it is the only way to the value. Even the owner can't read or copy it until the borrow's last use.",
  link: "https://doc.rust-lang.org/error_codes/E0503.html",
  terms: ["borrow", "exclusive", "mutable reference", "E0503"],
  error: { codes: ["E0503"] },
  edits: reorderings({
    suits: () => true,
    harm: (owner) => `which uses ${owner} during that mutable borrow`,
    example: { setup: "let mut total = 1;\nlet slot = &mut total;", touch: "let next = total + 1;", use: "*slot = 5;" },
  }),
};
