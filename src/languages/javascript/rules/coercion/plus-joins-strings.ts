import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { toldSides, worked } from "../../lookups/coercion.ts";
import { type Sides, tellingAll, twoWays } from "../../lookups/edits.ts";
import { mdn } from "../../lookups/wording.ts";

function sidesAt(node: SyntaxNode): Sides | undefined {
  const values = ["left", "right"].map((side) => worked(field(node, side))?.value);
  // Joining words is no trap.
  const isProse = values.some((value) => typeof value === "string" && /\p{L}.*[ :]|[ :].*\p{L}/u.test(value));
  const areWords = values.every((value) => typeof value === "string" && Number.isNaN(Number(value)));
  const isMixed = values.some((value) => typeof value === "string" || (typeof value === "object" && value !== null));
  return isMixed && !isProse && !areWords ? toldSides(node, "+", "-") : undefined;
}

export const rule: Rule = {
  title: "`+` joins strings, and the other operators make numbers",
  text: "`+` joins text if either operand is a string, or an object that turns into one. `-`, `*` and `/` convert such operands to numbers.",
  link: mdn("Operators/Addition"),
  terms: ["concatenat", "coerc", "+ operator"],
  edits: twoWays("binary_expression", "other-output", tellingAll(sidesAt), ['console.log("7" + 2);', "+ 2", "- 2"]),
};
