import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { contains, field, type SyntaxNode } from "../../../syntax.ts";
import { hasKeyword, isShown } from "../../lookups/calls.ts";
import { storyOf, worked } from "../../lookups/coercion.ts";
import { oneWay } from "../../lookups/edits.ts";
import { bare, kindOf } from "../../lookups/values.ts";
import { mdn, quoted, sentences } from "../../lookups/wording.ts";
import { nodesOf } from "../../names.ts";

function changeAt(node: SyntaxNode): Change | undefined {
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

/** A twin also tells of the other spots, which its change left alone. */
function change(node: SyntaxNode): Change | undefined {
  const own = changeAt(node);
  if (!own) return undefined;
  const others = nodesOf(node.tree.rootNode, node.type).filter(
    (each) => !contains(each, node) && !contains(node, each),
  );
  const rest = others.map((each) => changeAt(each)?.before);
  return { ...own, before: sentences(own.before, ...rest), after: sentences(own.after, ...rest) };
}

export const rule: Rule = {
  title: "`typeof` has only eight answers",
  text: '`typeof` gives a string: `"object"` for `null`, for arrays and for any other object but a function, and `"number"` for `NaN`.',
  link: mdn("Operators/typeof"),
  terms: ["typeof"],
  edits: [oneWay("unary_expression", "other-output", change, ["console.log(typeof null);", "typeof undefined"])],
};
