import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, calleeOf, hasKeyword, methodCall } from "../../lookups/calls.ts";
import { oneWay, wrap } from "../../lookups/edits.ts";
import { kindOf } from "../../lookups/values.ts";
import { mdn, quoted } from "../../lookups/wording.ts";
import { hasWord, isWritten, nodesOf } from "../../names.ts";

function sides(object: SyntaxNode, key: SyntaxNode): [inherited: string, own: string] {
  const fact = `${quoted(object)} has no ${quoted(key)} of its own, but inherits one from its prototype.`;
  return [`${fact} \`in\` counts that too.`, `${fact} A test for an own property does not count that.`];
}

function toOwn(node: SyntaxNode): Change | undefined {
  const [key, object] = [field(node, "left"), field(node, "right")];
  if (!key || !object || field(node, "operator")?.text !== "in" || hasWord(node.tree.rootNode, "Proxy"))
    return undefined;
  const [before, after] = sides(object, key);
  return { replacements: [replace(node, `Object.hasOwn(${object.text}, ${key.text})`)], before, after };
}

function toIn(node: SyntaxNode): Change | undefined {
  const call = methodCall(node, "hasOwnProperty");
  const [object, key] = calleeOf(node) === "Object.hasOwn" ? argumentsOf(node) : [call?.receiver, call?.values[0]];
  if (!object || key?.type !== "string") return undefined;
  // An object's own `hasOwnProperty` may answer anything.
  const isReplaced = nodesOf(node.tree.rootNode, "property_identifier").some(
    ({ text, parent }) =>
      text === "hasOwnProperty" && parent && (parent.type !== "member_expression" || isWritten(parent)),
  );
  if (isReplaced || hasWord(node.tree.rootNode, "Proxy")) return undefined;
  const [after, before] = sides(object, key);
  return { replacements: [replace(node, `(${key.text} in ${object.text})`)], before, after };
}

function toOwnKeys(loop: SyntaxNode, { root }: Subject): Change | undefined {
  const [operator, object] = [hasKeyword(loop, "in"), field(loop, "right")];
  if (
    !operator ||
    !object ||
    kindOf(object) === "array" ||
    !hasWord(root, "prototype", "create", "__proto__", "setPrototypeOf")
  )
    return undefined;
  if (hasWord(loop, "hasOwnProperty", "hasOwn", "delete")) return undefined;
  return {
    replacements: [replace(operator, "of"), ...wrap(object, "Object.keys(")],
    before: `\`for...in\` lists the own keys of ${quoted(object)}, and then the enumerable ones that it inherits from its prototypes.`,
    after: `\`Object.keys\` lists only the own keys of ${quoted(object)}, and none that it inherits.`,
  };
}

export const rule: Rule = {
  title: "`in` also sees inherited properties",
  text: "`in` and `for...in` search the whole prototype chain. `Object.hasOwn`, `hasOwnProperty` and `Object.keys` look only at the object itself.",
  link: mdn("Operators/in#inherited_properties"),
  terms: ["hasOwn", "inherit", "prototype chain"],
  edits: [
    oneWay("for_in_statement", "other-output", toOwnKeys, [
      "const kid = Object.create({ age: 9 });\nkid.name = 1;\nfor (const key in kid) console.log(key);",
      "Object.keys",
    ]),
    oneWay("binary_expression", "other-output", toOwn, ['console.log("valueOf" in {});', "hasOwn"]),
    oneWay("call_expression", "other-output", toIn, ['console.log(Object.hasOwn([], "map"));', '"map" in']),
  ],
};
