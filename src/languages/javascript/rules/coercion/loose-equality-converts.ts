import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { toldSides } from "../../lookups/coercion.ts";
import { type Sides, tellingAll, twoWays } from "../../lookups/edits.ts";
import { mdn } from "../../lookups/wording.ts";

function sidesAt(node: SyntaxNode): Sides | undefined {
  return toldSides(node, "==", "===") ?? toldSides(node, "!=", "!==");
}

export const rule: Rule = {
  title: "`==` converts, and `===` does not",
  text: "`==` first converts operands of different types, mostly to numbers, except that `null` and `undefined` equal only each other. To `===`, values of different types are never equal.",
  link: mdn("Operators/Equality"),
  terms: ["==", "equality", "coerc"],
  edits: twoWays("binary_expression", "other-output", tellingAll(sidesAt), [
    'console.log("" == 0);',
    '"" == 0',
    '"" === 0',
  ]),
};
