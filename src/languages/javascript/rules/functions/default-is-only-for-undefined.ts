import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, callAround, parametersOf } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { originOf } from "../../lookups/values.ts";
import { mdn, quoted } from "../../lookups/wording.ts";
import { nodesOf } from "../../names.ts";

/** The default that an argument or a destructured property would set off. */
function defaultFor(node: SyntaxNode): SyntaxNode | undefined {
  const call = callAround(node);
  const callee = field(call, "function");
  if (call && callee) {
    const parameter = parametersOf(originOf(callee))[argumentsOf(call).findIndex(({ id }) => id === node.id)];
    return field(parameter, "value") && parameter;
  }
  const { parent, tree } = node;
  const key = field(parent, "key")?.text;
  if (key) return nodesOf(tree.rootNode, "object_assignment_pattern").find((each) => field(each, "left")?.text === key);
  const place = parent?.type === "array" ? parent.namedChildren.findIndex(({ id }) => id === node.id) : -1;
  const pattern = field(parent?.parent, "name")?.namedChildren[place];
  return pattern?.type === "assignment_pattern" ? pattern : undefined;
}

function change(node: SyntaxNode): Change | undefined {
  const fallback = defaultFor(node);
  if (!fallback) return undefined;
  const used = `An explicit \`undefined\` counts as no value at all, so the default ${quoted(fallback)} applies.`;
  const kept = `\`null\` is a value like any other, so the default ${quoted(fallback)} does not apply to it: only \`undefined\` or a missing value sets that off.`;
  const isNull = node.type === "null";
  return {
    replacements: [replace(node, isNull ? "undefined" : "null")],
    before: isNull ? kept : used,
    after: isNull ? used : kept,
  };
}

export const rule: Rule = {
  title: "A default stands in only for `undefined`",
  text: "The default of a parameter or of a destructured name is used when the value is missing or `undefined`. `null` and other falsy values are kept.",
  link: mdn("Functions/Default_parameters"),
  terms: ["default"],
  edits: [
    oneWay("null", "other-output", change, [
      "const pad = (width = 8) => width;\nconsole.log(pad(null));",
      "pad(undefined)",
    ]),
    oneWay("undefined", "other-output", change, [
      "const { width = 8 } = { width: undefined };\nconsole.log(width);",
      "width: null",
    ]),
  ],
};
