import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, calleeOf, hasKeyword, isDiscarded } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { memberCalled, mutationsOf, originOf } from "../../lookups/values.ts";
import { mdn, quoted } from "../../lookups/wording.ts";

function change(node: SyntaxNode, { root }: Subject): Change | undefined {
  const place = hasKeyword(node, "delete") && field(node, "argument");
  const [object, key] = [field(place, "object"), field(place, "property")];
  const made = object && originOf(object);
  const parent =
    calleeOf(made) === "Object.create" && argumentsOf(made).length === 1 ? argumentsOf(made)[0] : undefined;
  if (!object || !key || parent?.type !== "identifier" || !memberCalled(originOf(parent), key.text)) return undefined;
  if (!isDiscarded(node) || mutationsOf(root, object.text, parent.text).length > 1) return undefined;
  return {
    replacements: [replace(object, parent.text)],
    before: `${quoted(object)} has no ${quoted(key)} of its own, so ${quoted(node)} does nothing. It still inherits the one of ${quoted(parent)}.`,
    after: `${quoted(key)} is deleted from ${quoted(parent)}, which owns it. ${quoted(object)} only inherited it, so it loses it too.`,
  };
}

export const rule: Rule = {
  title: "`delete` removes only an own property",
  text: "`delete` acts on the object that it is given, and never goes up the prototype chain.",
  link: mdn("Operators/delete#delete_and_the_prototype_chain"),
  terms: ["delete"],
  edits: [
    oneWay("unary_expression", "other-output", change, [
      "const base = { n: 1 };\nconst kid = Object.create(base);\ndelete kid.n;\nconsole.log(kid.n);",
      "delete base.n",
    ]),
  ],
};
