import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { enclosing, type SyntaxNode } from "../../../syntax.ts";
import { calleeOf, nameOf } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { isObject } from "../../lookups/values.ts";
import { mdn, quoted } from "../../lookups/wording.ts";
import { CLASSES, FUNCTIONS, nodesOf } from "../../names.ts";

function change(node: SyntaxNode, { root }: Subject): Change | undefined {
  const [value, maker] = [node.firstNamedChild, enclosing(node, ...FUNCTIONS)];
  const name = nameOf(maker) === "constructor" ? nameOf(enclosing(maker, ...CLASSES)) : nameOf(maker);
  if (!value || !isObject(value) || !nodesOf(root, "new_expression").some((each) => calleeOf(each) === name))
    return undefined;
  return {
    replacements: [replace(value, "0")],
    before: `${quoted(name)} returns an object, so \`new\` gives that one, and drops the \`this\` that it had made.`,
    after: `${quoted(name)} returns a primitive, which \`new\` ignores, so the result is the \`this\` that it made.`,
  };
}

export const rule: Rule = {
  title: "A constructor can return another object",
  text: "If a constructor returns an object, that is the result of `new`. A primitive is ignored, except in a derived class.",
  link: mdn("Operators/new#description"),
  terms: ["constructor", "return"],
  edits: [
    oneWay("return_statement", "other-output", change, [
      "function Pen() {\n  this.ink = 1;\n  return { ink: 2 };\n}\nconsole.log(new Pen().ink);",
      "return 0",
    ]),
  ],
};
