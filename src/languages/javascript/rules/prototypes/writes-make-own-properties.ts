import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, calleeOf } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { memberCalled, originOf } from "../../lookups/values.ts";
import { quoted } from "../../lookups/wording.ts";
import { hasWord } from "../../names.ts";

function change(node: SyntaxNode): Change | undefined {
  const left = field(node, "left");
  const [object, key] = [field(left, "object"), field(left, "property")];
  const made = object && originOf(object);
  const parent = calleeOf(made) === "Object.create" ? argumentsOf(made)[0] : undefined;
  if (!object || !key || parent?.type !== "identifier" || !memberCalled(originOf(parent), key.text)) return undefined;
  return {
    replacements: [replace(object, parent.text)],
    before: `Assigning to ${quoted(left)} gives ${quoted(object)} a ${quoted(key)} of its own, which hides the inherited one. That of ${quoted(parent)} is untouched${hasWord(node.tree.rootNode, "delete") ? ", and shows again once the own one is deleted" : ""}.`,
    after: `The write goes to ${quoted(parent)}. ${quoted(object)} has no ${quoted(key)} of its own, and reads the new value from there.`,
  };
}

export const rule: Rule = {
  title: "A write does not go up the prototype chain",
  text: "Reading a property searches the prototypes. Assigning to an inherited data property makes an own one instead.",
  link: "https://developer.mozilla.org/en-US/docs/Web/JavaScript/Guide/Inheritance_and_the_prototype_chain#inheriting_properties",
  terms: ["shadow", "prototype", "Object.create"],
  edits: [
    oneWay("assignment_expression", "other-output", change, [
      "const base = { n: 1 };\nconst kid = Object.create(base);\nkid.n = 2;\nconsole.log(base.n);",
      "base.n = 2",
    ]),
  ],
};
