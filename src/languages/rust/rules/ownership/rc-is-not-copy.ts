import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { movedBy } from "../../lookups/movers.ts";
import { holdsPointer } from "../../lookups/shared-pointers.ts";
import { isHandedOver, isUsedAgain } from "../../lookups/variable-flow.ts";

export const rule: Rule = {
  title: "An Rc is shared by cloning it",
  text: "`Rc` and `Arc` are not `Copy`, because each new owner must raise the count. Handing one over moves it; cloning it makes another pointer to the same value.",
  link: "https://doc.rust-lang.org/std/rc/index.html#cloning-references",
  terms: ["Rc", "Arc", "reference count"],
  error: movedBy((use) => isHandedOver(use) && holdsPointer(use, "Rc", "Arc")),
  edits: [
    {
      query: `(call_expression function: (scoped_identifier) @callee (#any-of? @callee "Rc::clone" "Arc::clone")
        arguments: (arguments (reference_expression value: (identifier) @name))) @call`,
      expects: "fails",
      change: ({ call, name }) =>
        // Nobody writes `let name = name;`.
        call && name && isUsedAgain(name) && field(call.parent, "pattern")?.text !== name.text
          ? {
              replacements: [replace(call, name.text)],
              before: `${quoted(call)} makes another pointer to the same value, so ${quoted(name)} is not moved.`,
              after: `The pointer ${quoted(name)} is handed over without a clone, which moves it, and it is used after that.`,
            }
          : undefined,
      example: {
        code: 'use std::rc::Rc;\nfn main() {\nlet one = Rc::new(1);\nlet other = Rc::clone(&one);\nprintln!("{one} {other}");\n}',
        becomes: "other = one;",
      },
    },
  ],
};
