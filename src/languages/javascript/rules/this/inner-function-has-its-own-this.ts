import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, callAround, hasKeyword, methodCall, nameOf, thisIn } from "../../lookups/calls.ts";
import { acrossSides, oneWay, type Sides, unlessCaught } from "../../lookups/edits.ts";
import { choosesThis, emptyResult, missedProperty } from "../../lookups/receivers.ts";
import { mdn, quoted, sentences } from "../../lookups/wording.ts";
import { hasWord, nodesOf, PLAIN_FUNCTIONS } from "../../names.ts";

function sidesAt(node: SyntaxNode, throws: boolean): Sides | undefined {
  const [use, body, outer] = [
    thisIn(node),
    field(node, "body"),
    enclosing(node, ...PLAIN_FUNCTIONS, "method_definition"),
  ];
  const call = callAround(node);
  const isCallback = call && !(methodCall(call) && argumentsOf(call).length > 1);
  const isLocal = node.parent?.type === "variable_declarator" || node.parent?.parent?.type === "call_expression";
  if (
    !use ||
    !body ||
    !outer ||
    !(isCallback || (isLocal && !call)) ||
    field(node, "name") ||
    hasKeyword(node, "async")
  )
    return undefined;
  if (choosesThis(node.tree.rootNode) || hasWord(outer, "bind")) return undefined;
  // In a plain call, what the outer `this` is would be the harder question.
  const isCalledPlainly = nodesOf(node.tree.rootNode, "call_expression").some(
    (each) => field(each, "function")?.text === nameOf(outer),
  );
  if (isCalledPlainly) return undefined;
  const aside = emptyResult(outer);
  const isFirst = node.type === "arrow_function";
  const parameters = field(node, "parameters")?.text;
  const block = body.type === "statement_block" ? body.text : `{ return ${body.text}; }`;
  const owner = nameOf(outer) ? quoted(nameOf(outer)) : "the function around it";
  const result = throws
    ? `In strict code, as in a class, that is \`undefined\`, so ${quoted(use)} throws.`
    : missedProperty(use);
  return {
    isFirst,
    replacements: [replace(node, isFirst ? `function ${parameters} ${block}` : `(${parameters} => ${block})`)],
    first: sentences(
      `The inner function is an arrow, so it shares the \`this\` of ${owner}, and ${quoted(use)} belongs to that object.`,
      aside,
    ),
    second: sentences(
      `The inner \`function\` is not called on the object, so it gets a \`this\` of its own, and not that of ${owner}. ${result}`,
      !throws && aside,
    ),
  };
}

const loose = (callback: string): string =>
  `const till = { rate: 2, all() { return [1].map(${callback}); } };\nconsole.log(till.all());`;
const strict = (callback: string): string =>
  `class Till { rate = 2; all() { return [1].map(${callback}); } }\nconsole.log(new Till().all());`;
const [ARROW, PLAIN] = ["() => this.rate", "function () { return this.rate; }"];

export const rule: Rule = {
  title: "An inner `function` does not inherit `this`",
  text: "An ordinary function gets its `this` from how it is called, not from the method that it is written in. An arrow function shares the `this` of the code around it.",
  link: mdn("Operators/this#callbacks"),
  terms: ["arrow", "`this`", "callback"],
  panic: /Cannot (read|set) properties of undefined/,
  sharesPanic: true,
  edits: unlessCaught([
    oneWay("arrow_function", "other-output", (node) => acrossSides(sidesAt(node, false)), [
      loose(ARROW),
      "function ()",
    ]),
    oneWay("function_expression", "other-output", (node) => acrossSides(sidesAt(node, false)), [loose(PLAIN), "=>"]),
    oneWay("arrow_function", "panics", (node) => acrossSides(sidesAt(node, true)), [strict(ARROW), "function ()"]),
    oneWay("function_expression", "runs", (node) => acrossSides(sidesAt(node, true)), [strict(PLAIN), "=>"]),
  ]),
};
