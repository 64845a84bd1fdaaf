import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { shown, storyOf, worked } from "../../lookups/coercion.ts";
import { oneWay, wrap } from "../../lookups/edits.ts";
import { mdn } from "../../lookups/wording.ts";

function change(node: SyntaxNode): Change | undefined {
  const sides = [field(node, "left"), field(node, "right")];
  const other = sides.find((side) => typeof worked(side)?.value !== "boolean");
  const [known, before] = [worked(other), storyOf(node)];
  if (!other || !known || !before || !sides.some((side) => typeof worked(side)?.value === "boolean")) return undefined;
  if (field(node, "operator")?.text !== "==" || worked(node)?.value !== false || known.steps.length > 0)
    return undefined;
  const truth = known.value ? "truthy" : "falsy";
  return {
    replacements: wrap(other, "Boolean("),
    before: `${before} That ${shown(known.value)} is ${truth} plays no part.`,
    after: `${shown(known.value)} is ${truth}, so \`Boolean\` makes it ${shown(Boolean(known.value))}. Left to itself, \`==\` would not ask whether it is ${truth}.`,
  };
}

export const rule: Rule = {
  title: "Truthy does not mean `== true`",
  text: "`==` turns a boolean into 1 or 0 and compares again. It never converts the other side to a boolean.",
  link: mdn("Operators/Equality#description"),
  terms: ["truthy", "falsy", "==", "coerc"],
  edits: [oneWay("binary_expression", "other-output", change, ['console.log("tea" == true);', "Boolean"])],
};
