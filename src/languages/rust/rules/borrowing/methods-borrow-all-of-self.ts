import type { Rule } from "../../../rules/rule.ts";
import { receiverOf } from "../../lookups/call-sites.ts";
import { clashesAt } from "../../lookups/loans.ts";
import { methodCalledOn } from "../../lookups/variable-flow.ts";

export const rule: Rule = {
  title: "A method borrows all of self",
  text: "A reference returned by a method keeps the whole receiver borrowed, whichever field it points to. Only borrows written on the fields themselves are tracked separately.",
  link: "https://doc.rust-lang.org/nomicon/borrow-splitting.html",
  terms: ["disjoint", "splitting borrows", "partial borrow", "getter"],
  error: {
    codes: ["E0499", "E0502", "E0506"],
    message: /`\w+\.\w/,
    where: (root, fault) =>
      clashesAt(root, fault).some(({ owner }) => receiverOf(methodCalledOn(owner))?.startsWith("&")),
  },
  example:
    'struct Pair(u8, u8);\nimpl Pair {\nfn left(&self) -> &u8 { &self.0 }\n}\nfn main() {\nlet mut pair = Pair(1, 2);\nlet left = pair.left();\npair.1 = 3;\nprintln!("{left}");\n}',
};
