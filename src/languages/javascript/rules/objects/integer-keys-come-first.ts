import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { oneWay } from "../../lookups/edits.ts";
import { mdn, quoted } from "../../lookups/wording.ts";

function change(node: SyntaxNode): Change | undefined {
  const keys = node.namedChildren.flatMap((each) => field(each, "key") ?? []);
  const integers = keys.filter(({ text }) => /^"?(0|[1-9]\d*)"?$/.test(text));
  const isListed = /Object\.(keys|values|entries)|\bfor \(.* in |JSON\.stringify/.test(node.tree.rootNode.text);
  const sorted = integers.toSorted((a, b) => Number(a.text.replaceAll('"', "")) - Number(b.text.replaceAll('"', "")));
  if (!isListed || sorted.every((key, index) => key.id === keys[index]?.id)) return undefined;
  return {
    replacements: integers.map((key) => replace(key, `k${key.text.replaceAll('"', "")}`)),
    before: `Keys that are whole numbers, such as ${quoted(sorted[0])}, are listed first and in ascending order, whatever order they were written in.`,
    after: "No key is a whole number, so the keys are listed in the order in which they were written.",
  };
}

export const rule: Rule = {
  title: "Integer keys are listed first",
  text: "An object lists its integer keys in ascending order, and then its other string keys in the order that they were added.",
  link: mdn("Statements/for...in#description"),
  terms: ["order"],
  edits: [oneWay("object", "other-output", change, ['console.log(Object.values({ 9: "a", 2: "b" }));', "k9"])],
};
