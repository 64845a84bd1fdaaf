import type { Fault } from "../../../language.ts";
import { remove } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { blamedBinding } from "../../lookups/blame.ts";
import { DROP_IMPL, keepsItsValue, typeMadeBy } from "../../lookups/destructors.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { lifetimeParametersOf } from "../../lookups/lifetime-marks.ts";
import { mentionsOf } from "../../lookups/variable-flow.ts";
import { implsOf, itemCalled, statementOf } from "../../names.ts";

/** Whether a variable whose type has a destructor is built from a borrow of the blamed one, and not used later. */
function isHeldForDestructor(root: SyntaxNode, fault: Fault): boolean {
  return mentionsOf(blamedBinding(root, fault)?.name).some((use) => {
    const statement = use.parent?.type === "reference_expression" ? statementOf(use) : undefined;
    const [holder, type] = [field(statement, "pattern"), typeMadeBy(field(statement, "value"))];
    if (!holder || !type || implsOf(root, type, "Drop").length === 0) return false;
    const isEarlier = ({ endPosition }: SyntaxNode): boolean => endPosition.row + 1 < fault.line;
    const borrows = lifetimeParametersOf(itemCalled(root, type)).length > 0;
    return borrows && isEarlier(use) && keepsItsValue(holder) && mentionsOf(holder).every(isEarlier);
  });
}

export const rule: Rule = {
  title: "A destructor keeps a borrow alive",
  text: "A borrow lasts until its last use, and running `Drop` counts as a use. A value with a destructor therefore holds its borrows until it is dropped, normally at the end of its block.",
  link: "https://doc.rust-lang.org/nomicon/lifetimes.html#the-area-covered-by-a-lifetime",
  terms: ["Drop", "destructor", "dropck"],
  error: { codes: ["E0499", "E0502", "E0505", "E0506"], where: isHeldForDestructor },
  edits: [
    {
      query: DROP_IMPL,
      expects: "compiles",
      change: ({ impl, type }) =>
        impl &&
        type && {
          replacements: [remove(impl)],
          before: `${quoted(type)} implements \`Drop\`, so the borrow in it is still needed when it is dropped, after the conflicting access.`,
          after: `${quoted(type)} has no destructor, so the borrow in it ends at its last use, before it could conflict.`,
        },
      example: {
        code: "struct View<'a>(&'a u8);\nimpl Drop for View<'_> {\nfn drop(&mut self) {}\n}\nfn main() {\nlet mut total = 1;\nlet view = View(&total);\ntotal = 2;\n}",
        becomes: "u8);\n\nfn main",
      },
    },
  ],
};
