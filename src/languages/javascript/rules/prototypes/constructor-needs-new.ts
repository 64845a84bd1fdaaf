import { insertBefore } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { isDiscarded, ownNodes, thisIn } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { originOf } from "../../lookups/values.ts";
import { mdn, quoted, sentences } from "../../lookups/wording.ts";

function changeOf(throws: boolean): (node: SyntaxNode) => Change | undefined {
  return (node): Change | undefined => {
    const callee = field(node, "function");
    const made = callee && originOf(callee);
    const isClass = made?.type === "class_declaration";
    if (!made || !/^[A-Z]/.test(callee.text) || isDiscarded(node)) return undefined;
    if (!isClass && (!thisIn(made) || ownNodes(made, "return_statement").length > 0)) return undefined;
    const plain = `${quoted(node)} has no \`new\`, so it is an ordinary call: no object is made, and as the function returns nothing, the result is \`undefined\`.`;
    return {
      replacements: [insertBefore(node, "new ")],
      before: isClass
        ? `${quoted(callee)} is a class, and calling one without \`new\` throws.`
        : sentences(plain, throws && "Using `undefined` as an object throws."),
      after: `\`new\` makes an object, runs ${quoted(callee)} with that for its \`this\`, and gives it as the result.`,
    };
  };
}

export const rule: Rule = {
  title: "A constructor needs `new`",
  text: "`new` makes an object and passes it to the constructor as `this`. Without `new`, a constructor function is an ordinary call, and a class throws a `TypeError`.",
  link: mdn("Operators/new"),
  terms: ["`new`", "constructor"],
  panic: /without 'new'|properties of undefined/,
  sharesPanic: true,
  edits: [
    oneWay("call_expression", "other-output", changeOf(false), [
      "function Pen() { this.ink = 1; }\nconsole.log(typeof Pen());",
      "new Pen",
    ]),
    oneWay("call_expression", "runs", changeOf(true), ["class Pen {}\nconsole.log(typeof Pen());", "new Pen"]),
  ],
};
