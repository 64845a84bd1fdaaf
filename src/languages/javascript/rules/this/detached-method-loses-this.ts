import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import {
  argumentsOf,
  callAround,
  hasKeyword,
  isPrinted,
  methodCall,
  nameOf,
  thisIn,
  usesOfValue,
} from "../../lookups/calls.ts";
import { type Sides, twoWays, unlessCaught } from "../../lookups/edits.ts";
import { choosesThis, missedProperty } from "../../lookups/receivers.ts";
import { mdn, quoted } from "../../lookups/wording.ts";
import { nodesOf, PLAIN_FUNCTIONS } from "../../names.ts";

/** Whether a function is only called bare, or passed as a callback with nothing that could be its `this`. */
function isCalledAlone(value: SyntaxNode): boolean {
  return usesOfValue(value).every((use) => {
    const call = callAround(use);
    if (!call) return field(use.parent, "function")?.id === use.id;
    return !isPrinted(use) && !methodCall(call, "bind", "push") && !(methodCall(call) && argumentsOf(call).length > 1);
  });
}

function sidesAt(node: SyntaxNode, throws: boolean): Sides | undefined {
  const [object, property] = [field(node, "object"), field(node, "property")];
  const bound = methodCall(node.parent?.parent, "bind");
  const isFirst = bound?.receiver.id === node.id && bound.values.length === 1 && bound.values[0]?.text === object?.text;
  const whole = isFirst ? bound.call : node;
  const isHandedOn = whole.parent?.type === "variable_declarator" || callAround(whole) !== undefined;
  const method = nodesOf(node.tree.rootNode, ...PLAIN_FUNCTIONS, "method_definition").find(
    (each) => nameOf(each)?.split(".").at(-1) === property?.text,
  );
  const use = thisIn(method);
  if (!object || !use || !isHandedOn || isPrinted(whole) || hasKeyword(method, "get")) return undefined;
  if (
    use.type === "this" ||
    field(object, "property")?.text === "prototype" ||
    choosesThis(node.tree.rootNode) ||
    !isCalledAlone(whole)
  )
    return undefined;
  const owner = object.type === "this" ? "the current object" : quoted(object);
  const result = throws
    ? `In strict code, as in a class, \`this\` is then \`undefined\`, so ${quoted(use)} throws.`
    : `So it gets another \`this\`. ${missedProperty(use)}`;
  return {
    isFirst,
    replacements: [replace(whole, isFirst ? node.text : `${node.text}.bind(${object.text})`)],
    first: `\`bind\` makes a function whose \`this\` is always ${owner}, however it is called, so ${quoted(use)} is that object's property.`,
    second: `${quoted(node)} hands over the function alone, which is later called without ${owner} before a dot. ${result}`,
  };
}

const CALL = "const read = jar.read.bind(jar);\nconsole.log(read());";

export const rule: Rule = {
  title: "A method that is handed on loses its object",
  text: "`this` is set by each call, not by where the function came from. A method that is stored or passed as a callback has no tie to its object, unless it is bound.",
  link: mdn("Global_Objects/Function/bind"),
  terms: ["bind", "`this`", "context"],
  panic: /Cannot (read|set) properties of undefined/,
  sharesPanic: true,
  edits: unlessCaught([
    ...twoWays("member_expression", "other-output", (node) => sidesAt(node, false), [
      `const jar = { size: 3, read() { return this.size; } };\n${CALL}`,
      "read.bind(jar);",
      "read;",
    ]),
    ...twoWays("member_expression", "panics", (node) => sidesAt(node, true), [
      `class Jar { size = 3; read() { return this.size; } }\nconst jar = new Jar();\n${CALL}`,
      "read.bind(jar);",
      "read;",
    ]),
  ]),
};
