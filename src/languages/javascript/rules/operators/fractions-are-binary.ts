import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { shown, worked } from "../../lookups/coercion.ts";
import { oneWay } from "../../lookups/edits.ts";
import { mdn, quoted } from "../../lookups/wording.ts";

function change(node: SyntaxNode): Change | undefined {
  const [left, right] = [field(node, "left"), field(node, "right")];
  const [a, b] = [worked(left)?.value, worked(right)?.value];
  if (!/^===?$/.test(field(node, "operator")?.text ?? "") || typeof a !== "number" || typeof b !== "number")
    return undefined;
  if (a === b || !(Math.abs(a - b) < 1e-9)) return undefined;
  const why = `Most decimal fractions have no exact binary form, so ${quoted(left)} comes out as ${shown(a)}`;
  return {
    replacements: [replace(node, `Math.abs(${left?.text} - (${right?.text})) < 1e-9`)],
    before: `${why}, which is not ${shown(b)}.`,
    after: `${why}. That is not ${shown(b)}, but it is well within the tolerance.`,
  };
}

export const rule: Rule = {
  title: "Fractions are rounded to binary",
  text: "Numbers are 64-bit binary floating point, so sums of decimal fractions carry tiny errors. Compare them with a tolerance.",
  link: mdn("Global_Objects/Number/EPSILON"),
  terms: ["floating", "precision", "IEEE"],
  edits: [oneWay("binary_expression", "other-output", change, ["console.log(0.7 + 0.1 === 0.8);", "Math.abs"])],
};
