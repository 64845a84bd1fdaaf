/** What a counting loop leaves in its variable. */

import { field, type SyntaxNode } from "../../syntax.ts";
import { type Binding, hasWord, isWritten, nodesOf, usesOf } from "../names.ts";
import { worked } from "./coercion.ts";
import { quoted } from "./wording.ts";

export function lastValue(loop: SyntaxNode, binding: Binding): string {
  const [test, step] = [nodesOf(field(loop, "condition"), "binary_expression")[0], field(loop, "increment")];
  if (loop.type !== "for_statement" || hasWord(field(loop, "body"), "break") || !test)
    return "the last value that it was given";
  const [start, limit] = [field(binding.owner, "value"), field(test, "right")].map((each) => worked(each)?.value);
  const operator = field(test, "operator")?.text;
  const isCounting =
    field(step, "operator")?.text === "++" &&
    field(test, "left")?.text === binding.name.text &&
    usesOf(binding).filter(isWritten).length === 1 &&
    Number(start) < Number(limit);
  const isKnown =
    isCounting && Number.isInteger(start) && Number.isInteger(limit) && (operator === "<" || operator === "<=");
  return `${isKnown ? `${Number(limit) + (operator === "<" ? 0 : 1)}, ` : ""}the first value that fails ${quoted(test)}`;
}
