import { remove } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { derivedBy, deriving, TYPE_ITEMS } from "../../lookups/derive-lists.ts";
import { bareName } from "../../lookups/evident-types.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { namesIn } from "../../lookups/fault-details.ts";
import { traitOf } from "../../lookups/trait-methods.ts";
import { attributesOf, implsOf } from "../../names.ts";

/** Of the traits that can be derived. */
const SUPERTRAITS = new Map([
  ["Copy", "Clone"],
  ["Eq", "PartialEq"],
  ["PartialOrd", "PartialEq"],
  ["Ord", "PartialOrd"],
]);

function supertraitsOf(impl: SyntaxNode): (string | undefined)[] {
  return field(traitOf(impl), "bounds")?.namedChildren.map(({ text }) => bareName(text)) ?? [];
}

/** A derived trait whose supertrait the item lacks, and that supertrait. */
function gapOf(item: SyntaxNode): [string, string] | undefined {
  const traits = derivedBy(item);
  return [...SUPERTRAITS].find(([trait, needed]) => traits.includes(trait) && !traits.includes(needed));
}

function sentence(
  type: SyntaxNode | undefined,
  trait: string | undefined,
  needed: string | undefined,
  isMet: boolean,
): string {
  return `\`${trait}\` has \`${needed}\` as a supertrait, and ${quoted(type)} ${isMet ? "implements both" : `does not implement \`${needed}\``}.`;
}

export const rule: Rule = {
  title: "A trait's supertraits must be implemented too",
  text: "A supertrait is a requirement, not something inherited. A type can implement a trait only if it also implements each supertrait, by a separate `impl` or derive.",
  link: "https://doc.rust-lang.org/reference/items/traits.html#supertraits",
  terms: ["supertrait", "super trait", "subtrait"],
  error: {
    codes: ["E0277"],
    where(root, fault): boolean {
      const lacking = fault.message.includes("can't compare")
        ? ["PartialEq", "PartialOrd"]
        : namesIn(fault).map((name) => bareName(name.split(": ").at(-1)));
      const isBlamed = (node: SyntaxNode): boolean => node.startPosition.row + 1 === fault.line;
      const derives = root
        .descendantsOfType(["struct_item", "enum_item"])
        .filter((item) => [item, ...attributesOf(item)].some(isBlamed));
      const needed = [
        ...root.descendantsOfType("impl_item").filter(isBlamed).flatMap(supertraitsOf),
        ...derives.map((item) => gapOf(item)?.[1]),
      ];
      return needed.some((trait) => trait && lacking.includes(trait));
    },
  },
  edits: [
    {
      query: "(impl_item trait: (_) @trait type: (type_identifier) @type) @impl",
      expects: "fails",
      change({ impl, trait, type }, { root }): Change | undefined {
        const needed = bareName(trait?.text);
        const heir = implsOf(root, type?.text ?? "").find((each) => supertraitsOf(each).includes(needed));
        const name = field(heir, "trait")?.text;
        return (
          impl &&
          heir && {
            replacements: [remove(impl)],
            before: sentence(type, name, needed, true),
            after: sentence(type, name, needed, false),
          }
        );
      },
      example: {
        code: "trait Pet {}\ntrait Dog: Pet {}\nstruct Pug;\nimpl Pet for Pug {}\nimpl Dog for Pug {}",
        becomes: "struct Pug;\n\nimpl Dog",
      },
    },
    {
      query: TYPE_ITEMS,
      expects: "compiles",
      change({ item, name }): Change | undefined {
        const [trait, needed] = (item && gapOf(item)) ?? [];
        if (!item || !needed) return undefined;
        return {
          replacements: [deriving(item, [needed, ...derivedBy(item)])],
          before: sentence(name, trait, needed, false),
          after: sentence(name, trait, needed, true),
        };
      },
      example: { code: "#[derive(Copy)]\nstruct Tag(u8);", becomes: "Clone, Copy" },
    },
  ],
};
