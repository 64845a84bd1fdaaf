import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { field } from "../../../syntax.ts";
import { calleeOf, usesOfValue } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { isTested, originOf } from "../../lookups/values.ts";
import { mdn, quoted, sentences } from "../../lookups/wording.ts";

/** What one use makes of the wrapper, and of the primitive. */
function toldAt(use: SyntaxNode, type: string): [wrapped: string, plain: string] | undefined {
  const { parent } = use;
  const operator = field(parent, "operator")?.text ?? "";
  const other = parent?.namedChildren.find(({ id }) => id !== use.id);
  if (operator === "typeof")
    return ['Its `typeof` is `"object"`.', `Its \`typeof\` is ${quoted(`"${type.toLowerCase()}"`)}.`];
  if (operator === "instanceof" && other && [type, "Object"].includes(other.text))
    return [
      `${quoted(`${other.text}.prototype`)} is in its prototype chain, which is what \`instanceof\` looks for.`,
      "`instanceof` is false for every primitive.",
    ];
  if (/^[=!]==?$/.test(operator) && other) {
    const isWrapper = originOf(other).type === "new_expression";
    if (operator.length === 3)
      return [
        `To ${quoted(operator)} an object equals only itself, whatever value it wraps.`,
        isWrapper
          ? `To ${quoted(operator)} a primitive never equals an object.`
          : `${quoted(operator)} compares primitives by their type and value.`,
      ];
    return isWrapper
      ? [
          `With objects on both sides, ${quoted(operator)} asks only whether they are the same one.`,
          `${quoted(operator)} unwraps the object on the other side, and compares the values.`,
        ]
      : [
          `${quoted(operator)} unwraps it when the other side is a primitive.`,
          `${quoted(operator)} compares its value.`,
        ];
  }
  return isTested(use)
    ? ["Every object is truthy, whatever value it wraps.", "So its own value decides whether it is truthy."]
    : undefined;
}

function change(node: SyntaxNode): Change | undefined {
  const type = calleeOf(node);
  if (!/^(Number|String|Boolean)$/.test(type)) return undefined;
  const call = node.text.replace(/^new /, "");
  const told = usesOfValue(node).map((use) => toldAt(use, type));
  if (!told.some(Boolean)) return undefined;
  return {
    replacements: [replace(node, call)],
    before: sentences(`${quoted(node)} makes an object that wraps the value.`, ...told.map((each) => each?.[0])),
    after: sentences(
      `Without \`new\`, ${quoted(call)} gives a primitive ${type.toLowerCase()}, not an object.`,
      ...told.map((each) => each?.[1]),
    ),
  };
}

export const rule: Rule = {
  title: "`new Number`, `new String` and `new Boolean` make objects",
  text: "With `new`, `Number`, `String` and `Boolean` make an object around a primitive. Called without it, they only convert a value to that primitive type.",
  link: mdn("Global_Objects/Boolean#boolean_primitives_and_boolean_objects"),
  terms: ["wrapper", "primitive", "boxed", "boxing"],
  edits: [oneWay("new_expression", "other-output", change, ["console.log(typeof new Number(4));", "typeof Number"])],
};
