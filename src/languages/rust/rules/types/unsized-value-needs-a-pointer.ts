import { insertBefore } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt } from "../../lookups/fault-details.ts";
import { unsizedIn } from "../../lookups/unsized-types.ts";

export const rule: Rule = {
  title: "`str`, `[T]` and `dyn Trait` need a pointer",
  text: "`str`, `[T]` and `dyn Trait` have no size known at compile time. A variable, an argument, a result or an element must have one, so they go behind `&`, `Box` or the like.",
  link: "https://doc.rust-lang.org/reference/dynamically-sized-types.html",
  terms: ["Sized", "unsized", "dynamically sized", "DST"],
  error: {
    codes: ["E0277", "E0308", "E0746"],
    message: /^E0746|expected `str`, found `&str`|the size for values of type `(str`|\[|\(?dyn )/,
  },
  example: 'let city = *"Oslo";',
  edits: [
    {
      query:
        "[(parameter pattern: (identifier) @name type: (_) @type) (let_declaration pattern: (identifier) @name type: (_) @type)]",
      expects: "compiles",
      change: ({ name, type }, { faults }) =>
        type && faults.some((fault) => faultAt(type, [fault]) && unsizedIn(fault) === type.text)
          ? {
              replacements: [insertBefore(type, "&")],
              before: `${quoted(name)} would hold a bare ${quoted(type)}, whose size is not known at compile time.`,
              after: `${quoted(name)} holds only a reference to the unsized ${quoted(type)}, and a reference has a known size.`,
            }
          : undefined,
      example: { code: "fn show(item: dyn ToString) {}", becomes: "&dyn" },
    },
  ],
};
