import type { Rule } from "../../../rules/rule.ts";
import { field } from "../../../syntax.ts";
import { nodesAt } from "../../lookups/fault-details.ts";

export const rule: Rule = {
  title: "A macro call must fit one of its rules",
  text: "A `macro_rules!` macro accepts only the tokens that one of its rules spells out. Even a trailing comma is refused unless a rule allows for it.",
  link: "https://doc.rust-lang.org/reference/macros-by-example.html",
  terms: ["macro_rules", "matcher", "no rules expected"],
  error: {
    codes: [""],
    message: /^no rules expected (?!`\.\.)|^unexpected end of macro invocation/,
    where: (root, fault) =>
      nodesAt(root, fault, "macro_invocation").some((call) =>
        root
          .descendantsOfType("macro_definition")
          .some((macro) => field(macro, "name")?.text === field(call, "macro")?.text),
      ),
  },
  example: "macro_rules! show { ($n:expr) => {}; }\nshow!(1, 2);",
};
