import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, calleeOf, methodCall } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { mdn, quoted } from "../../lookups/wording.ts";

function sides(object: SyntaxNode, key: SyntaxNode): [inherited: string, own: string] {
  const fact = `${quoted(object)} has no ${quoted(key)} of its own, but inherits one from its prototype.`;
  return [`${fact} \`in\` counts that too.`, `${fact} A test for an own property does not count that.`];
}

function toOwn(node: SyntaxNode): Change | undefined {
  const [key, object] = [field(node, "left"), field(node, "right")];
  if (!key || !object || field(node, "operator")?.text !== "in") return undefined;
  const [before, after] = sides(object, key);
  return { replacements: [replace(node, `Object.hasOwn(${object.text}, ${key.text})`)], before, after };
}

function toIn(node: SyntaxNode): Change | undefined {
  const call = methodCall(node, "hasOwnProperty");
  const [object, key] = calleeOf(node) === "Object.hasOwn" ? argumentsOf(node) : [call?.receiver, call?.values[0]];
  if (!object || key?.type !== "string") return undefined;
  const [after, before] = sides(object, key);
  return { replacements: [replace(node, `(${key.text} in ${object.text})`)], before, after };
}

export const rule: Rule = {
  title: "`in` also sees inherited properties",
  text: "`in` searches the whole prototype chain. `Object.hasOwn` and `hasOwnProperty` look only at the object itself.",
  link: mdn("Operators/in#inherited_properties"),
  terms: ["hasOwn", "inherit", "prototype chain"],
  edits: [
    oneWay("binary_expression", "other-output", toOwn, ['console.log("valueOf" in {});', "hasOwn"]),
    oneWay("call_expression", "other-output", toIn, ['console.log(Object.hasOwn([], "map"));', '"map" in']),
  ],
};
