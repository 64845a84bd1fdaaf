import { swap } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { isNoisy, keepsItsValue, withNoisyType } from "../../lookups/destructors.ts";
import { quoted } from "../../lookups/expression-text.ts";

function isDroppedWithBlock(statement: SyntaxNode): boolean {
  const name = statement.type === "let_declaration" ? field(statement, "pattern") : undefined;
  return name?.type === "identifier" && isNoisy(field(statement, "value")) && keepsItsValue(name);
}

function order(declared: string[]): string {
  return `When the block ends, the variable declared last is dropped first: ${declared
    .toReversed()
    .map((name) => quoted(name))
    .join(", then ")}.`;
}

export const rule: Rule = {
  title: "Variables drop in reverse order",
  text: "At the end of a block its variables are dropped in reverse order of declaration, because a later one may borrow from an earlier one.",
  link: "https://doc.rust-lang.org/reference/destructors.html",
  terms: ["drop", "destructor", "reverse order"],
  edits: [
    {
      query: "(block (let_declaration pattern: (identifier)) @first)",
      expects: "other-output",
      change({ first }): Change | undefined {
        const kept = first?.parent?.namedChildren.filter(isDroppedWithBlock) ?? [];
        const index = kept.findIndex(({ id }) => id === first?.id);
        const second = kept[index + 1];
        const names = kept.map((each) => field(each, "pattern")?.text ?? "");
        if (!first || index < 0 || !second || new Set(names).size < names.length) return undefined;
        // A constructor may print, and must not be moved past other output.
        const between =
          first.parent?.namedChildren.filter(
            ({ startIndex }) => startIndex >= first.endIndex && startIndex < second.startIndex,
          ) ?? [];
        if (
          between.length > 0 &&
          [first, second].some((each) => field(field(each, "value"), "function")?.type === "scoped_identifier")
        )
          return undefined;
        const swapped = names.toSpliced(index, 2, ...names.slice(index, index + 2).reverse());
        return { replacements: swap(first, second), before: order(names), after: order(swapped) };
      },
      example: { code: withNoisyType("let one = Loud(1);\nlet two = Loud(2);"), becomes: "Loud(2);\n    let one" },
    },
  ],
};
