import { hasKeyword } from "../../../javascript/lookups/calls.ts";
import { quoted } from "../../../javascript/lookups/wording.ts";
import { bindingOf } from "../../../javascript/names.ts";
import { remove, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { handbook, mending } from "../../lookups/errors.ts";

function change(node: SyntaxNode): Change | undefined {
  const name = field(node, "constructor");
  const type = bindingOf(name)?.owner;
  const keyword = hasKeyword(type, "abstract");
  if (!keyword) return undefined;
  const members = field(type, "body")?.namedChildren.filter((each) => hasKeyword(each, "abstract")) ?? [];
  return {
    replacements: [remove(keyword), ...members.map((each) => replace(each, ""))],
    before: `${quoted(name)} is abstract, so it can only be extended, and ${quoted(node)} is not allowed.`,
    after: `${quoted(name)} is an ordinary class, with nothing abstract in it, so it can be instantiated.`,
  };
}

export const rule: Rule = {
  title: "An abstract class can't be instantiated",
  text: "An abstract class is only a base. `new` needs a subclass that implements all its abstract members.",
  link: handbook("2/classes.html#abstract-classes-and-members"),
  terms: ["abstract"],
  error: { codes: ["TS2511"] },
  edits: [mending("new_expression", change, ["const n = 1;\nabstract class Pen {}\nnew Pen();", "\nclass Pen"])],
};
