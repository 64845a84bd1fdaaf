import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, calleeOf } from "../../lookups/calls.ts";
import { worked } from "../../lookups/coercion.ts";
import { oneWay } from "../../lookups/edits.ts";
import { mdn, sentences } from "../../lookups/wording.ts";

function reasons(left: SyntaxNode, right: SyntaxNode): [strict: string, same: string] | undefined {
  const [a, b] = [worked(left), worked(right)];
  if (!a || !b) return undefined;
  const steps = [...a.steps, ...b.steps];
  if (Number.isNaN(a.value) && Number.isNaN(b.value)) {
    return [
      sentences(...steps, "Both sides are `NaN`, and to `==` and `===` that equals nothing, not even itself."),
      sentences(...steps, "Both sides are `NaN`, which `Object.is` takes for one and the same value."),
    ];
  }
  const areZeros = a.value === 0 && b.value === 0 && !Object.is(a.value, b.value);
  return areZeros
    ? ["To `==` and `===`, `0` and `-0` are equal.", "`Object.is` tells `0` from `-0`, which `===` does not."]
    : undefined;
}

function toSameValue(node: SyntaxNode): Change | undefined {
  const [left, right] = [field(node, "left"), field(node, "right")];
  const told = left && right && /^===?$/.test(field(node, "operator")?.text ?? "") && reasons(left, right);
  return told
    ? { replacements: [replace(node, `Object.is(${left.text}, ${right.text})`)], before: told[0], after: told[1] }
    : undefined;
}

function toStrict(node: SyntaxNode): Change | undefined {
  const [left, right] = argumentsOf(node);
  const told = left && right && calleeOf(node) === "Object.is" && reasons(left, right);
  return told
    ? { replacements: [replace(node, `(${left.text} === ${right.text})`)], before: told[1], after: told[0] }
    : undefined;
}

export const rule: Rule = {
  title: "`===` and `Object.is` differ on `NaN` and `-0`",
  text: "`NaN === NaN` is false and `0 === -0` is true. `Object.is` answers the other way in just these two cases.",
  link: mdn("Global_Objects/Object/is"),
  terms: ["NaN", "Object.is", "-0"],
  edits: [
    oneWay("binary_expression", "other-output", toSameValue, [
      "const ratio = 0 / 0;\nconsole.log(ratio === NaN);",
      "Object.is",
    ]),
    oneWay("call_expression", "other-output", toStrict, ["console.log(Object.is(0, -0));", "0 === -0"]),
  ],
};
