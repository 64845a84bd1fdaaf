import type { Rule } from "../../../rules/rule.ts";
import { RETURNED_BORROW, returningOwned } from "../../lookups/returned-borrows.ts";

export const rule: Rule = {
  title: "A function can't return a borrow of its own data",
  text: "The locals, by-value parameters and temporaries of a function or closure are dropped when it returns, so its result can't borrow from them. No lifetime annotation changes that.",
  link: "https://doc.rust-lang.org/error_codes/E0515.html",
  terms: ["dangl", "local variable", "outliv", "E0515"],
  error: { codes: ["E0515"] },
  edits: [
    {
      query: RETURNED_BORROW,
      expects: "compiles",
      change: (captures) => returningOwned(captures),
      example: {
        code: "fn city<'a>() -> &'a str {\nlet name = String::new();\n&name\n}",
        becomes: "fn city() -> String",
      },
    },
  ],
};
