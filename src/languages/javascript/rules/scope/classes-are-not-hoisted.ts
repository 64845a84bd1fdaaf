import { insertBefore, remove } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { oneWay } from "../../lookups/edits.ts";
import { mdn, quoted } from "../../lookups/wording.ts";

function change(node: SyntaxNode, { root, faults }: Subject): Change | undefined {
  const name = field(node, "name");
  if (!root.firstChild || node.parent?.id !== root.id || !faults[0]?.message.includes(`'${name?.text}'`))
    return undefined;
  return {
    replacements: [insertBefore(root.firstChild, `${node.text}\n`), remove(node)],
    before: `${quoted(name)} is used above its declaration. Unlike a function, a class can't be used until its declaration has run.`,
    after: `The declaration of ${quoted(name)} has run by the time that it is used. Used above it, a class would throw.`,
  };
}

export const rule: Rule = {
  title: "A class can't be used above its declaration",
  text: "Like a `let`, a class is in its temporal dead zone until its declaration runs.",
  link: mdn("Statements/class"),
  terms: ["hoist", "temporal dead", "TDZ"],
  panic: /Cannot access '.*' before initialization/,
  sharesPanic: true,
  edits: [
    oneWay("class_declaration", "runs", change, ["console.log(typeof new Cart());\nclass Cart {}", "{}\nconsole"]),
  ],
};
