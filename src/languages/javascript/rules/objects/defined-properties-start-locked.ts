import { insertAfter, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, calleeOf, callsIn, hasKeyword } from "../../lookups/calls.ts";
import { oneWay, unlessCaught } from "../../lookups/edits.ts";
import { memberCalled } from "../../lookups/values.ts";
import { inWords, mdn, quoted } from "../../lookups/wording.ts";
import { nodesOf } from "../../names.ts";

const LISTERS = /^(Object\.(keys|values|entries|assign)|JSON\.stringify)$/;

/** What a program does that would show an enumerable property. */
function listersIn(root: SyntaxNode): string[] {
  return [
    ...new Set(callsIn(root, LISTERS).map((call) => quoted(calleeOf(call)))),
    ...(nodesOf(root, "for_in_statement").some((loop) => hasKeyword(loop, "in")) ? ["`for...in`"] : []),
    ...(nodesOf(root, "spread_element").some(({ parent }) => parent?.type === "object") ? ["spreading"] : []),
  ];
}

const EFFECTS = {
  enumerable(root: SyntaxNode): [off: string, on: string] {
    const listers = inWords(listersIn(root)) || "whatever lists the object's keys";
    return [`is left out by ${listers}`, `is included by ${listers}, like any other`];
  },
  writable: (): [off: string, on: string] => [
    "keeps its value: in a sloppy script, assigning to it is ignored",
    "can be assigned like any other",
  ],
};

function changeOf(flag: keyof typeof EFFECTS): (node: SyntaxNode) => Change | undefined {
  return (node): Change | undefined => {
    const [, key, descriptor] = calleeOf(node) === "Object.defineProperty" ? argumentsOf(node) : [];
    const given = field(memberCalled(descriptor, flag), "value");
    if (
      descriptor?.type !== "object" ||
      !descriptor.firstChild ||
      !memberCalled(descriptor, "value") ||
      given?.text === "true"
    )
      return undefined;
    const [off, on] = EFFECTS[flag](node.tree.rootNode);
    return {
      replacements: [given ? replace(given, "true") : insertAfter(descriptor.firstChild, ` ${flag}: true,`)],
      before: `${quoted(flag)} is false${given ? "" : " unless the descriptor says otherwise"}, so the property ${quoted(key)} ${off}.`,
      after: `With ${quoted(`${flag}: true`)}, the property ${quoted(key)} ${on}.`,
    };
  };
}

const DEFINED = 'const tag = {};\nObject.defineProperty(tag, "id", { value: 1 });';

export const rule: Rule = {
  title: "`defineProperty` makes hidden, read-only properties",
  text: "A new property from `Object.defineProperty` is not enumerable, writable or configurable unless its descriptor says so.",
  link: mdn("Global_Objects/Object/defineProperty"),
  terms: ["defineProperty", "enumerable", "writable"],
  edits: unlessCaught([
    oneWay("call_expression", "other-output", changeOf("enumerable"), [
      `${DEFINED}\nconsole.log(Object.keys(tag));`,
      "enumerable",
    ]),
    oneWay("call_expression", "other-output", changeOf("writable"), [
      `${DEFINED}\ntag.id = 2;\nconsole.log(tag.id);`,
      "writable",
    ]),
  ]),
};
