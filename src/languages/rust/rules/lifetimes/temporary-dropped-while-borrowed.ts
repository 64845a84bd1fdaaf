import { insertBefore, remove, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { contains, field, isOnLine, type SyntaxNode } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { mentionsOf, methodCalledOn } from "../../lookups/variable-flow.ts";
import { isQuotable } from "../../lookups/wording.ts";

export const rule: Rule = {
  title: "A temporary ends with its statement",
  text: "A value that no variable holds is usually dropped at the end of its statement, so a borrow of it can't be kept. Binding it with `let` keeps it to the end of the block.",
  link: "https://doc.rust-lang.org/error_codes/E0716.html",
  terms: ["temporar", "E0716"],
  error: { codes: ["E0716"] },
  edits: [
    {
      query: "(let_declaration pattern: (identifier) @name value: (call_expression) @value) @statement",
      expects: "compiles",
      change({ name, value, statement }, { faults }): Change | undefined {
        if (!name || !value || !statement || !faults.some(({ line }) => isOnLine(statement, line))) return undefined;
        const made = firstValueMadeIn(value);
        if (!made || !isQuotable(made)) return undefined;
        return {
          replacements: [insertBefore(statement, `let ${name.text} = ${made.text};\n`), replace(made, name.text)],
          before: `${quoted(made)} is a temporary that is dropped at the end of its statement, while ${quoted(name)} still borrows from it.`,
          after: `${quoted(made)} is stored by a \`let\` of its own, so it lives to the end of the block, even once it is shadowed.`,
        };
      },
      example: {
        code: 'let city = String::from("Oslo").as_str();\nprintln!("{city}");',
        becomes: "let city = city.as_str();",
      },
    },
    {
      query:
        "((let_declaration pattern: (identifier) @owner !type value: (call_expression) @made) @statement . (let_declaration pattern: (identifier) @name) @next)",
      expects: "fails",
      change({ owner, made, statement, name, next }): Change | undefined {
        const [use, ...others] = mentionsOf(owner);
        if (!owner || !made || !statement || !name || !next || !use || others.length > 0) return undefined;
        if (!contains(next, use) || !methodCalledOn(use) || !isQuotable(made)) return undefined;
        return {
          replacements: [remove(statement), replace(use, made.text)],
          before: `${quoted(made)} is stored by a \`let\` of its own, so it lives to the end of the block and ${quoted(name)} can borrow from it.`,
          after: `${quoted(made)} is a temporary that is dropped at the end of its statement, while ${quoted(name)} still borrows from it.`,
        };
      },
      example: {
        code: 'let line = String::from("Oslo ");\nlet city = line.trim();\nprintln!("{city}");',
        becomes: '").trim()',
      },
    },
  ],
};

/** The call nearest the start of a chain of methods that has another method called on its result. */
function firstValueMadeIn(call: SyntaxNode): SyntaxNode | undefined {
  const receiver = field(field(call, "function"), "value");
  if (receiver?.type !== "call_expression" && receiver?.type !== "macro_invocation") return undefined;
  return firstValueMadeIn(receiver) ?? receiver;
}
