import { swap } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { isNoisy, keepsItsValue, withNoisyType } from "../../lookups/destructors.ts";
import { quoted } from "../../lookups/expression-text.ts";

export const rule: Rule = {
  title: "Variables drop in reverse order",
  text: "At the end of a block its variables are dropped in reverse order of declaration, because a later one may borrow from an earlier one.",
  link: "https://doc.rust-lang.org/reference/destructors.html",
  terms: ["drop", "destructor", "reverse order"],
  edits: [
    {
      query: `((let_declaration pattern: (identifier) @one value: (_) @made) @first .
        (let_declaration pattern: (identifier) @other value: (_) @next) @second)`,
      expects: "other-output",
      change({ one, other, made, next, first, second }): Change | undefined {
        if (!one || !other || !first || !second || one.text === other.text) return undefined;
        if (!isNoisy(made) || !isNoisy(next) || !keepsItsValue(one) || !keepsItsValue(other)) return undefined;
        const order = (early: SyntaxNode, late: SyntaxNode): string =>
          `${quoted(late)} is declared after ${quoted(early)}, so it is dropped before ${quoted(early)} when their block ends.`;
        return { replacements: swap(first, second), before: order(one, other), after: order(other, one) };
      },
      example: { code: withNoisyType("let one = Loud(1);\nlet two = Loud(2);"), becomes: "Loud(2);\n    let one" },
    },
  ],
};
