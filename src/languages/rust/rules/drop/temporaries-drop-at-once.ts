import { insertBefore } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { isNoisy, withNoisyType } from "../../lookups/destructors.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { isQuotable } from "../../lookups/wording.ts";

export const rule: Rule = {
  title: "A value with no variable is dropped at once",
  text: "A value that nothing stores is a temporary, and is dropped at the end of its statement. A variable keeps it to the end of the block, even if it is never used.",
  link: "https://doc.rust-lang.org/reference/destructors.html#temporary-scopes",
  terms: ["temporar", "drop", "destructor"],
  edits: [
    {
      query: "(expression_statement [(call_expression) (struct_expression)] @value)",
      expects: "other-output",
      change: ({ value }) =>
        value && isNoisy(value) && isQuotable(value)
          ? {
              replacements: [insertBefore(value, "let _kept = ")],
              before: `Nothing stores ${quoted(value)}, so it is dropped at the end of its own statement.`,
              after: `\`_kept\` owns ${quoted(value)}, so it is not dropped until the end of the block.`,
            }
          : undefined,
      example: { code: withNoisyType('Loud(1);\nprintln!("end");'), becomes: "let _kept = Loud(1);" },
    },
  ],
};
