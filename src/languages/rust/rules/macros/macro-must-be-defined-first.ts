import type { Rule } from "../../../rules/rule.ts";
import { field } from "../../../syntax.ts";
import { namesIn } from "../../lookups/fault-details.ts";

export const rule: Rule = {
  title: "A macro must be defined before it is used",
  text: "Unlike a function, a `macro_rules!` macro is in scope only from its definition onwards, unless it is exported or imported by path.",
  link: "https://doc.rust-lang.org/reference/macros-by-example.html#textual-scope",
  terms: ["textual", "macro_rules", "macro_use"],
  error: {
    codes: [""],
    message: /^cannot find macro/,
    where: (root, fault) =>
      root
        .descendantsOfType("macro_definition")
        .some((macro) => field(macro, "name")?.text === namesIn(fault)[0] && macro.startPosition.row >= fault.line),
  },
  example: "fn early() { hello!(); }\nmacro_rules! hello { () => {}; }",
};
