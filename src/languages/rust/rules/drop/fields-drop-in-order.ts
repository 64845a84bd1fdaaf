import { swap } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { printsWhenDropped, withNoisyType } from "../../lookups/destructors.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { attributesOf } from "../../names.ts";

export const rule: Rule = {
  title: "Fields drop in the order they are declared",
  text: "A struct's fields are dropped first to last, as the struct declares them, after its own `drop` if it has one. The order in the expression that builds it does not matter.",
  link: "https://doc.rust-lang.org/reference/destructors.html",
  terms: ["drop", "destructor"],
  edits: [
    {
      query: `(struct_item name: (_) @name body: (field_declaration_list
        (field_declaration) @first . (field_declaration) @second)) @item`,
      expects: "other-output",
      change({ item, name, first, second }, { root }): Change | undefined {
        // A derived `Debug` or `Ord` follows the order of the fields too.
        if (!item || !name || !first || !second || attributesOf(item).length > 0) return undefined;
        if (![first, second].every((each) => printsWhenDropped(root, field(each, "type")?.text))) return undefined;
        const noisy =
          first.parent?.namedChildren.filter((each) => printsWhenDropped(root, field(each, "type")?.text)) ?? [];
        const swapped = noisy.map((each) => (each.id === first.id ? second : each.id === second.id ? first : each));
        const own = printsWhenDropped(root, name.text) ? "runs its own `drop`, and then " : "";
        const order = (fields: SyntaxNode[]): string =>
          `${quoted(name)} ${own}drops its fields in the order that it declares them: ${fields.map((each) => quoted(field(each, "name"))).join(", then ")}.`;
        return { replacements: swap(first, second), before: order(noisy), after: order(swapped) };
      },
      example: {
        code: `struct Pair { left: Loud, right: Loud }\n${withNoisyType("let pair = Pair { left: Loud(1), right: Loud(2) };")}`,
        becomes: "right: Loud,\n    left: Loud,",
      },
    },
  ],
};
