import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, calleeOf, methodCall } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { mdn, quoted } from "../../lookups/wording.ts";

function change(node: SyntaxNode): Change | undefined {
  const [length, ...others] = calleeOf(node) === "Array" ? argumentsOf(node) : [];
  if (
    length?.type !== "number" ||
    others.length > 0 ||
    methodCall(node.parent?.parent, "fill", "map", "forEach", "join")
  )
    return undefined;
  return {
    replacements: [replace(node, `Array.of(${length.text})`)],
    before: `${quoted(node)} takes its one number for a length. It has ${length.text} empty slots, each of which reads as \`undefined\`.`,
    after: `${quoted(`Array.of(${length.text})`)} takes its argument for an element, so it is ${quoted(`[${length.text}]`)}.`,
  };
}

export const rule: Rule = {
  title: "`Array(n)` makes an empty array of that length",
  text: "Given one number, `Array` makes that many empty slots. Given anything else, it makes an array of its arguments.",
  link: mdn("Global_Objects/Array/Array"),
  terms: ["Array(", "empty slot", "Array constructor"],
  edits: ["new_expression", "call_expression"].map((type) =>
    oneWay(type, "other-output", change, [
      `console.log(${type === "new_expression" ? "new " : ""}Array(4).length);`,
      "Array.of",
    ]),
  ),
};
