import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { isBlamed } from "../../lookups/blame.ts";
import { receiverOf } from "../../lookups/call-sites.ts";
import { derivedBy, deriving, withoutDerive } from "../../lookups/derive-lists.ts";
import { typeMadeBy } from "../../lookups/destructors.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { movedBy, takingOf } from "../../lookups/movers.ts";
import { isHandedOver, isUsedAgain, methodCalledOn } from "../../lookups/variable-flow.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";
import { bindingOf, itemCalled } from "../../names.ts";

/** The struct or enum of a variable, if its fields are all primitive, so that it could be `Copy`. */
function plainTypeOf(use: SyntaxNode): SyntaxNode | undefined {
  const binding = bindingOf(use);
  const item = itemCalled(use.tree.rootNode, binding?.type?.text ?? typeMadeBy(binding?.value));
  const isData = item?.type === "struct_item" || item?.type === "enum_item";
  const isPlain = !field(item, "body")?.descendantsOfType("type_identifier").length;
  return isData && isPlain && binding?.name.parent?.id === binding?.node.id ? item : undefined;
}

function isTaken(use: SyntaxNode): boolean {
  return isHandedOver(use) || receiverOf(methodCalledOn(use)) === "self";
}

function takenOf(item: SyntaxNode): SyntaxNode[] {
  return item.tree.rootNode
    .descendantsOfType("identifier")
    .filter((use) => isTaken(use) && plainTypeOf(use)?.id === item.id && isUsedAgain(use));
}

function sentences(type: SyntaxNode, use: SyntaxNode): Sentences {
  return {
    before: `${quoted(type)} derives \`Copy\`, so ${takingOf(use)} copies it and leaves it usable.`,
    after: `${quoted(type)} does not derive \`Copy\`, so ${takingOf(use)} moves it, and it is used after that.`,
  };
}

const TYPE = "[(struct_item name: (_) @type) (enum_item name: (_) @type)] @item";
const SPOT = "struct Spot(i32);\nfn main() {\nlet here = Spot(1);\nlet there = here;\nlet sum = here.0 + there.0;\n}";

export const rule: Rule = {
  title: "A struct or enum is Copy only if it says so",
  text: "A struct or enum is moved, not copied, unless it implements `Copy`. Having only `Copy` fields is not enough, and nor is deriving `Clone`.",
  link: "https://doc.rust-lang.org/std/marker/trait.Copy.html",
  terms: ["Copy", "copied", "move", "derive"],
  error: {
    ...movedBy((use) => isTaken(use) && plainTypeOf(use) !== undefined),
    message: /(use|borrow) of moved value: `\w+`/,
  },
  edits: [
    {
      query: TYPE,
      expects: "fails",
      change({ item, type }): Change | undefined {
        if (!item || !type || !derivedBy(item).includes("Copy")) return undefined;
        const [use] = takenOf(item);
        return use && { replacements: [withoutDerive(item, "Copy")], ...sentences(type, use) };
      },
      example: { code: `#[derive(Clone, Copy)]\n${SPOT}`, becomes: "#[derive(Clone)]" },
    },
    {
      query: TYPE,
      expects: "compiles",
      change({ item, type }, { faults }): Change | undefined {
        const use = item && takenOf(item).find((each) => isBlamed(each, faults));
        if (!item || !type || !use) return undefined;
        return {
          replacements: [deriving(item, [...new Set([...derivedBy(item), "Clone", "Copy"])])],
          ...reversed(sentences(type, use)),
        };
      },
      example: { code: SPOT, becomes: "#[derive(Clone, Copy)]" },
    },
  ],
};
