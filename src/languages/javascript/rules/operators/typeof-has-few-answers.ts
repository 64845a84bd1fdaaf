import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { hasKeyword, isShown } from "../../lookups/calls.ts";
import { storyOf, worked } from "../../lookups/coercion.ts";
import { oneWay } from "../../lookups/edits.ts";
import { bare, kindOf } from "../../lookups/values.ts";
import { mdn, quoted, sentences } from "../../lookups/wording.ts";

function change(node: SyntaxNode): Change | undefined {
  const operand = field(node, "argument");
  const isAlone = operand && hasKeyword(node, "typeof") && isShown(node);
  if (!isAlone) return undefined;
  if (kindOf(operand) === "null") {
    return {
      replacements: [replace(operand, "undefined")],
      before: `${quoted(node)} is \`"object"\` although \`null\` is a primitive, by an old mistake that can no longer be mended.`,
      after: '`undefined` has a `typeof` of its own, unlike `null`, whose `typeof` is `"object"`.',
    };
  }
  if (kindOf(operand) === "array") {
    return {
      replacements: [replace(node, `Array.isArray(${operand.text})`)],
      before: `${quoted(operand)} is an array, and to \`typeof\` that is just an \`"object"\`.`,
      after: `\`Array.isArray\` tells an array from other objects, which \`typeof\` can't.`,
    };
  }
  const inner = field(bare(operand), "argument");
  if (inner && hasKeyword(bare(operand), "typeof")) {
    return {
      replacements: [replace(operand, inner.text)],
      before: `${quoted(bare(operand))} gives the name of a type, and that name is itself a string.`,
      after: `A single \`typeof\` names the type of ${quoted(inner)} itself.`,
    };
  }
  const known = worked(operand);
  if (!Number.isNaN(known?.value)) return undefined;
  return {
    replacements: [replace(node, `Number.isNaN(${operand.text})`)],
    before: storyOf(node) ?? "",
    after: sentences(...(known?.steps ?? []), "`Number.isNaN` tells `NaN` from other numbers, which `typeof` can't."),
  };
}

export const rule: Rule = {
  title: "`typeof` has only eight answers",
  text: '`typeof` gives a string: `"object"` for `null`, for arrays and for any other object but a function, and `"number"` for `NaN`.',
  link: mdn("Operators/typeof"),
  terms: ["typeof"],
  edits: [oneWay("unary_expression", "other-output", change, ["console.log(typeof null);", "typeof undefined"])],
};
