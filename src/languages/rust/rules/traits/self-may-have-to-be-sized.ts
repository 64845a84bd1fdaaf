import type { Fault } from "../../../language.ts";
import { insertBefore } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { writtenAt } from "../../lookups/blame.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt } from "../../lookups/fault-details.ts";
import { UNSIZED, unsizedIn } from "../../lookups/unsized-types.ts";
import { itemCalled } from "../../names.ts";

function saysSized(bounds: SyntaxNode | undefined): boolean {
  return bounds?.namedChildren.some(({ text }) => text === "Sized") === true;
}

/** The trait of an `impl` for an unsized type, or its method, whose `Sized` bound on `Self` an error runs into. */
function demanding(impl: SyntaxNode, fault: Fault): SyntaxNode | undefined {
  const { rootNode } = impl.tree;
  const [trait, type] = [itemCalled(rootNode, field(impl, "trait")?.text), field(impl, "type")];
  if (!trait || !type || type.text !== unsizedIn(fault)) return undefined;
  if (saysSized(field(trait, "bounds")) && faultAt(type, [fault])) return trait;
  const called = writtenAt(rootNode, fault, "field_identifier").map(({ text }) => text);
  return trait
    .descendantsOfType("where_predicate")
    .filter((each) => field(each, "left")?.text === "Self" && saysSized(field(each, "bounds")))
    .flatMap(({ parent }) => parent?.parent ?? [])
    .find((method) => called.includes(field(method, "name")?.text ?? ""));
}

export const rule: Rule = {
  title: "`Self: Sized` shuts out unsized types",
  text: "`str`, `[T]` and `dyn Trait` are not `Sized`. They can't implement a trait that has `Sized` as a supertrait. They can implement one whose method says `where Self: Sized`, but can't call that method.",
  link: "https://doc.rust-lang.org/std/marker/trait.Sized.html",
  terms: ["Sized", "unsized", "dynamically sized", "DST"],
  error: {
    codes: ["E0277"],
    message: UNSIZED,
    where: (root, fault) => root.descendantsOfType("impl_item").some((impl) => demanding(impl, fault)),
  },
  edits: [
    {
      query: "(impl_item trait: (_) type: (_) @type) @impl",
      expects: "compiles",
      change({ impl, type }, { faults }): Change | undefined {
        const [item] = faults.flatMap((fault) => (impl && demanding(impl, fault)) ?? []);
        if (!item || !type) return undefined;
        const demand = `${quoted(field(item, "name"))} requires \`Self: Sized\`, and here \`Self\` is`;
        return {
          replacements: [insertBefore(type, "&")],
          before: `${demand} ${quoted(type)}, which has no size known at compile time.`,
          after: `${demand} ${quoted(`&${type.text}`)}, a reference, which has a known size.`,
        };
      },
      example: {
        code: 'trait Toy { fn play(self) where Self: Sized {} }\nimpl Toy for str {}\nfn main() { "top".play(); }',
        becomes: "for &str",
      },
    },
  ],
};
