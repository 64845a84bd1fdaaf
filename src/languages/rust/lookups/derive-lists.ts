/** The traits in an item's `#[derive(...)]`. */

import { insertBefore, type Replacement, replace } from "../../rules/replacements.ts";
import type { Change, Edit } from "../../rules/rule.ts";
import { field, type SyntaxNode } from "../../syntax.ts";
import { attributesOf } from "../names.ts";
import { bareName } from "./evident-types.ts";
import { quoted } from "./expression-text.ts";
import { namesIn } from "./fault-details.ts";
import { reversed, type Sentences } from "./wording.ts";

export const TYPE_ITEMS = "[(struct_item name: (_) @name) (enum_item name: (_) @name)] @item";

function deriveAttribute(item: SyntaxNode | undefined): SyntaxNode | undefined {
  return item && attributesOf(item).find((each) => each.firstNamedChild?.firstNamedChild?.text === "derive");
}

export function derivedBy(item: SyntaxNode | undefined): string[] {
  return field(deriveAttribute(item)?.firstNamedChild, "arguments")?.namedChildren.map(({ text }) => text) ?? [];
}

/** Makes an item derive just these traits. */
export function deriving(item: SyntaxNode, traits: string[]): Replacement {
  const attribute = deriveAttribute(item);
  const text = traits.length > 0 ? `#[derive(${traits.join(", ")})]` : "";
  return attribute ? replace(attribute, text) : insertBefore(item, `${text}\n`);
}

export function withoutDerive(item: SyntaxNode, trait: string): Replacement {
  return deriving(
    item,
    derivedBy(item).filter((each) => each !== trait),
  );
}

/**
 * The edits that take a derive away and add it. `use` is a statement that needs it.
 * `demandOn` gives a clause that says what needs the trait, or undefined where that is in doubt.
 */
export function deriveEdits(trait: string, demandOn: (name: SyntaxNode) => string | undefined, use: string): Edit[] {
  const sentences = (name: SyntaxNode): Sentences | undefined => {
    const demand = demandOn(name);
    if (!demand) return undefined;
    return {
      before: `${demand}, and ${quoted(name)} derives \`${trait}\`.`,
      after: `${demand}, but ${quoted(name)} neither derives nor implements \`${trait}\`.`,
    };
  };
  const code = `struct Tag(u8);\nlet tag = Tag(1);\n${use}`;
  return [
    {
      query: TYPE_ITEMS,
      expects: "fails",
      change({ item, name }): Change | undefined {
        if (!item || !name || !derivedBy(item).includes(trait)) return undefined;
        const words = sentences(name);
        return words && { replacements: [withoutDerive(item, trait)], ...words };
      },
      example: { code: `#[derive(Default, ${trait})]\n${code}`, becomes: "#[derive(Default)]" },
    },
    {
      query: TYPE_ITEMS,
      expects: "compiles",
      change({ item, name }, { faults }): Change | undefined {
        if (!item || !name || !faults.flatMap(namesIn).map(bareName).includes(name.text)) return undefined;
        const words = sentences(name);
        return words && { replacements: [deriving(item, [...derivedBy(item), trait])], ...reversed(words) };
      },
      example: { code, becomes: `#[derive(${trait})]` },
    },
  ];
}
