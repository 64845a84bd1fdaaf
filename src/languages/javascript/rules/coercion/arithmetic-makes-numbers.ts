import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { storyOf, worked } from "../../lookups/coercion.ts";
import { oneWay } from "../../lookups/edits.ts";
import { mdn } from "../../lookups/wording.ts";

function change(node: SyntaxNode): Change | undefined {
  const [left, right, operator] = [field(node, "left"), field(node, "right"), field(node, "operator")];
  const values = [left, right].map((side) => worked(side));
  if (!operator || values.some((each) => !each)) return undefined;
  const isOdd = values.some((each) => typeof each?.value !== "number");
  const isText = values.some(
    (each) => typeof each?.value === "string" || (typeof each?.value === "object" && each.value),
  );
  const word = /^[*/]$/.test(operator.text) ? "+" : operator.text === "+" && !isText ? "*" : undefined;
  const isNested =
    node.parent?.type === "binary_expression" || [left, right].some((side) => side?.type === "binary_expression");
  const [before, after] = [storyOf(node), word && storyOf(node, word)];
  return isOdd && !isNested && word && before && after
    ? { replacements: [replace(operator, word)], before, after }
    : undefined;
}

export const rule: Rule = {
  title: "Arithmetic converts its operands to numbers",
  text: "In arithmetic `true` is 1, `false` and `null` are 0, `undefined` is `NaN`, and a string is the number that it spells. Only `+` joins strings instead.",
  link: mdn("Global_Objects/Number#number_coercion"),
  terms: ["coerc", "tonumber"],
  edits: [oneWay("binary_expression", "other-output", change, ["console.log(true + null);", "true * null"])],
};
