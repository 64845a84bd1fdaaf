import { swap } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { nameOf } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { memberCalled, originOf } from "../../lookups/values.ts";
import { mdn, quoted } from "../../lookups/wording.ts";
import { CLASSES, isWritten, nodesOf } from "../../names.ts";

function change(node: SyntaxNode): Change | undefined {
  const [name, value, type] = [field(node, "name"), field(node, "value"), enclosing(node, ...CLASSES)];
  const parentName = field(nodesOf(type, "extends_clause")[0], "value");
  const parent = parentName && originOf(parentName);
  const maker = memberCalled(field(parent, "body"), "constructor");
  const own = memberCalled(field(parent, "body"), name?.text ?? "");
  const read = nodesOf(maker, "member_expression").find(
    (each) => each.text === `this.${name?.text}` && !isWritten(each),
  );
  const inherited = field(own, "value");
  if (!value || !inherited || !read) return undefined;
  const told = (seen: SyntaxNode): string =>
    `The fields of ${quoted(nameOf(type))} are set only after the constructor of ${quoted(parentName)} has returned. So inside that constructor ${quoted(read)} is still ${quoted(seen)}, the value that ${quoted(parentName)} gave it.`;
  return { replacements: swap(value, inherited), before: told(inherited), after: told(value) };
}

export const rule: Rule = {
  title: "A subclass's fields are set after its parent's constructor",
  text: "The order is the parent's fields, the parent's constructor, the subclass's fields, and the rest of the subclass's constructor.",
  link: mdn("Classes/Public_class_fields#description"),
  terms: ["initializ", "field"],
  edits: [
    oneWay("public_field_definition", "other-output", change, [
      "class Pen { ink = 1; constructor() { console.log(this.ink); } }\nclass Quill extends Pen { ink = 2; }\nnew Quill();",
      "class Pen {\n  ink = 2",
    ]),
  ],
};
