import { parametersOf } from "../../../javascript/lookups/calls.ts";
import { quoted } from "../../../javascript/lookups/wording.ts";
import { insertAfter } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { declaredName, propertiesCalled } from "../../lookups/declarations.ts";
import { type Complaint, handbook, mending } from "../../lookups/errors.ts";

function change(node: SyntaxNode, { names: [key, , base], root }: Complaint): Change | undefined {
  const inherited = propertiesCalled(root, key).find((each) => each.id !== node.id);
  const extra = parametersOf(node)[parametersOf(inherited).length];
  const name = field(extra, "pattern");
  if (!inherited || !name || declaredName(node) !== key) return undefined;
  return {
    replacements: [insertAfter(name, "?")],
    before: `Code that holds a ${quoted(base)} may call ${quoted(key)} without ${quoted(name)}, so an override can't require it.`,
    after: `${quoted(name)} is optional, so the override still accepts every call that the ${quoted(key)} of ${quoted(base)} does.`,
  };
}

export const rule: Rule = {
  title: "An override must accept every call that its base does",
  text: "A subclass has to be usable wherever its base is, so its methods can't require more arguments.",
  link: handbook("2/classes.html#overriding-methods"),
  terms: ["overrid"],
  error: { codes: ["TS2416"] },
  edits: [
    mending("method_definition", change, [
      "class Pen { write() {} }\nclass Quill extends Pen { write(ink: number) {} }",
      "ink?",
    ]),
  ],
};
