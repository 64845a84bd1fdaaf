import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { isNoisy, withNoisyType } from "../../lookups/destructors.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";

function sentences(name: SyntaxNode): Sentences {
  return {
    before: `${quoted(`drop(${name.text})`)} is the ordinary function, which takes ownership, so the destructor runs just once.`,
    after: `${quoted(`${name.text}.drop()`)} calls the destructor directly, which is not allowed.`,
  };
}

export const rule: Rule = {
  title: "A destructor can't be called directly",
  text: "`Drop::drop` only borrows its value, which would then be dropped a second time, so calling it is refused. The function `drop(value)` takes ownership instead.",
  link: "https://doc.rust-lang.org/error_codes/E0040.html",
  terms: ["mem::drop", "destructor", "double free", "E0040"],
  error: { codes: ["E0040"] },
  edits: [
    {
      query:
        '(call_expression function: (identifier) @callee (#eq? @callee "drop") arguments: (arguments (identifier) @name)) @call',
      expects: "fails",
      change: ({ call, name }) =>
        call && name && isNoisy(name)
          ? { replacements: [replace(call, `${name.text}.drop()`)], ...sentences(name) }
          : undefined,
      example: { code: withNoisyType("let held = Loud(1);\ndrop(held);"), becomes: "held.drop()" },
    },
    {
      query:
        '(call_expression function: (field_expression value: (identifier) @name field: (_) @method (#eq? @method "drop"))) @call',
      expects: "compiles",
      change: ({ call, name }) =>
        call && name && { replacements: [replace(call, `drop(${name.text})`)], ...reversed(sentences(name)) },
      example: { code: withNoisyType("let held = Loud(1);\nheld.drop();"), becomes: "drop(held)" },
    },
  ],
};
