import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { isNoisy, withNoisyType } from "../../lookups/destructors.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { isMutable } from "../../lookups/mutability.ts";
import { mentionsOf } from "../../lookups/variable-flow.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";
import { bindingOf } from "../../names.ts";

function ofNew(name: string): Sentences {
  return {
    before: `${quoted(name)} is never used, but it owns its value, which is not dropped until the end of its block.`,
    after: "`let _` binds nothing, so the value that it is given is dropped at the end of that statement.",
  };
}

function ofVariable(name: string, source: SyntaxNode): Sentences {
  return {
    before: `${quoted(name)} is a real variable, so the value moves out of ${quoted(source)} and is dropped when ${quoted(name)} goes out of scope.`,
    after: `${quoted(`let _ = ${source.text}`)} binds nothing, so it neither moves nor drops the value, which stays in ${quoted(source)}.`,
  };
}

function sentences(name: string, value: SyntaxNode): Sentences {
  return value.type === "identifier" && bindingOf(value) ? ofVariable(name, value) : ofNew(name);
}

export const rule: Rule = {
  title: "let _ does not bind",
  text: "`_` is not a variable. A new value given to `let _` is dropped at once, and an existing variable is not moved. A name such as `_guard` owns its value to the end of the block.",
  link: "https://doc.rust-lang.org/reference/patterns.html#wildcard-pattern",
  terms: ["underscore", "wildcard", "let _", "drop"],
  edits: [
    {
      query: "(let_declaration pattern: (identifier) @name value: (_) @value) @statement",
      expects: "other-output",
      change: ({ name, value, statement }) =>
        name && value && isNoisy(value) && !isMutable(statement) && mentionsOf(name).length === 0
          ? { replacements: [replace(name, "_")], ...sentences(name.text, value) }
          : undefined,
      example: { code: withNoisyType('let _held = Loud(1);\nprintln!("end");'), becomes: "let _ =" },
    },
    {
      query: '(let_declaration pattern: "_" @blank value: (_) @value)',
      expects: "other-output",
      change: ({ blank, value }) =>
        blank && value && isNoisy(value)
          ? { replacements: [replace(blank, "_kept")], ...reversed(sentences("_kept", value)) }
          : undefined,
      example: { code: withNoisyType('let _ = Loud(1);\nprintln!("end");'), becomes: "let _kept =" },
    },
  ],
};
