import type { Fault } from "../../../language.ts";
import { remove } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { contains, enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { blamedBinding } from "../../lookups/blame.ts";
import { DROP_IMPL, typeMadeBy } from "../../lookups/destructors.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt, namesIn } from "../../lookups/fault-details.ts";
import { mentionsOf, variableOf } from "../../lookups/variable-flow.ts";
import { implsOf } from "../../names.ts";

/** The type with a destructor that the blamed borrow is put in, if its holder isn't used once the owner is gone. */
function holderTypeAt(root: SyntaxNode, fault: Fault): string | undefined {
  const owner = blamedBinding(root, fault);
  const borrow = mentionsOf(owner?.name)
    .flatMap((use) => (faultAt(use, [fault]) && enclosing(use, "reference_expression")) ?? [])
    .at(0);
  const type = typeMadeBy(enclosing(borrow, "call_expression", "struct_expression"));
  const holder = variableOf(field(enclosing(borrow, "assignment_expression"), "left"));
  const scope = owner?.node.parent;
  if (!type || !holder || !scope || implsOf(root, type, "Drop").length === 0) return undefined;
  return mentionsOf(holder).every((use) => contains(scope, use)) ? type : undefined;
}

export const rule: Rule = {
  title: "A destructor is assumed to use its borrows",
  text: "The compiler assumes that a `Drop` impl uses every borrow in its value, whatever the body does. So what is borrowed must strictly outlive that value, and another field of the same variable does not count as doing so.",
  link: "https://doc.rust-lang.org/nomicon/dropck.html",
  terms: ["Drop", "destructor", "dropck"],
  error: { codes: ["E0597"], where: (root, fault) => holderTypeAt(root, fault) !== undefined },
  edits: [
    {
      query: DROP_IMPL,
      expects: "compiles",
      change({ impl, type }, { root, faults }): Change | undefined {
        const fault = faults.find((each) => holderTypeAt(root, each) === type?.text);
        if (!impl || !type || !fault) return undefined;
        const place = quoted(namesIn(fault)[0]);
        return {
          replacements: [remove(impl)],
          before: `${quoted(type)} implements \`Drop\`, so its borrow of ${place} must still be valid when it is dropped, and ${place} does not strictly outlive it.`,
          after: `${quoted(type)} has no \`Drop\` impl, so dropping it can't use its borrow of ${place}, which need not outlive it.`,
        };
      },
      example: {
        code: "struct View<'a>(&'a u8);\nimpl Drop for View<'_> {\nfn drop(&mut self) {}\n}\nfn main() {\nlet view;\nlet total = 1;\nview = View(&total);\n}",
        becomes: "u8);\n\nfn main",
      },
    },
  ],
};
