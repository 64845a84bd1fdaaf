import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { calleeOf } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { mdn, quoted, sentences } from "../../lookups/wording.ts";

function change(node: SyntaxNode): Change | undefined {
  const type = calleeOf(node);
  if (!/^(Number|String|Boolean)$/.test(type)) return undefined;
  const call = node.text.replace(/^new /, "");
  const unwraps =
    /[^=!]==[^=]/.test(node.tree.rootNode.text) && "`==` unwraps such an object when the other side is a primitive.";
  return {
    replacements: [replace(node, call)],
    before: sentences(
      `${quoted(node)} makes an object that wraps the value. Like any object it is truthy, its \`typeof\` is \`"object"\`, and it is \`===\` only to itself.`,
      unwraps,
    ),
    after: `Without \`new\`, ${quoted(call)} gives a plain ${type.toLowerCase()}, which is no object and is compared by its value.`,
  };
}

export const rule: Rule = {
  title: "`new Number`, `new String` and `new Boolean` make objects",
  text: "With `new`, these make an object around a primitive. Called without it, they only convert.",
  link: mdn("Global_Objects/Boolean#boolean_primitives_and_boolean_objects"),
  terms: ["wrapper", "primitive", "boxed", "boxing"],
  edits: [oneWay("new_expression", "other-output", change, ["console.log(typeof new Number(4));", "typeof Number"])],
};
