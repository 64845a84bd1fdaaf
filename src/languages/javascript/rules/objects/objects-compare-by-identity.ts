import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { oneWay, wrap } from "../../lookups/edits.ts";
import { isObject } from "../../lookups/values.ts";
import { mdn, quoted } from "../../lookups/wording.ts";

function change(node: SyntaxNode): Change | undefined {
  const [left, right] = [field(node, "left"), field(node, "right")];
  if (!left || !right || !/^[=!]==?$/.test(field(node, "operator")?.text ?? "") || !isObject(left) || !isObject(right))
    return undefined;
  return {
    replacements: [...wrap(left, "JSON.stringify("), ...wrap(right, "JSON.stringify(")],
    before: `The two sides of ${quoted(node)} are separate objects. They have the same contents, but an object is equal only to itself, under \`==\` as under \`===\`.`,
    after:
      "`JSON.stringify` turns both sides into strings, and strings are compared by their contents. The objects themselves are separate, so neither `==` nor `===` finds them equal.",
  };
}

export const rule: Rule = {
  title: "An object is equal only to itself",
  text: "`==` and `===` ask whether two objects are the same one, and never look at their contents. Each literal makes a new object.",
  link: mdn("Operators/Strict_equality#comparing_objects"),
  terms: ["reference", "identity"],
  edits: [oneWay("binary_expression", "other-output", change, ["console.log([4] === [4]);", "JSON.stringify"])],
};
