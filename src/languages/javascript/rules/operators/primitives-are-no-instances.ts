import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { oneWay, wrap } from "../../lookups/edits.ts";
import { kindOf } from "../../lookups/values.ts";
import { mdn, quoted } from "../../lookups/wording.ts";

function change(node: SyntaxNode): Change | undefined {
  const [value, type] = [field(node, "left"), field(node, "right")];
  if (!value || field(node, "operator")?.text !== "instanceof" || !/^(string|number|boolean)$/.test(kindOf(value)))
    return undefined;
  return {
    replacements: wrap(value, "Object("),
    before: `${quoted(value)} is a primitive ${kindOf(value)}, and \`instanceof\` is false for every primitive, though it can use the methods of ${quoted(type)}.`,
    after: `\`Object\` wraps the primitive in an object, which has ${quoted(`${type?.text}.prototype`)} in its chain. The primitive itself is an instance of nothing.`,
  };
}

export const rule: Rule = {
  title: "A primitive is an instance of nothing",
  text: "`instanceof` searches an object's prototype chain, and gives `false` for anything that is not an object.",
  link: mdn("Operators/instanceof#using_instanceof_with_string"),
  terms: ["instanceof"],
  edits: [oneWay("binary_expression", "other-output", change, ['console.log("tea" instanceof String);', "Object("])],
};
