/** An expression's text, fit for a sentence or for another place in the code. */

import { abridged } from "../../rules/abridged.ts";
import { type Replacement, replace } from "../../rules/replacements.ts";
import type { SyntaxNode } from "../../syntax.ts";

const LONGEST = 48;
const LOOSE = [
  "binary_expression",
  "unary_expression",
  "type_cast_expression",
  "reference_expression",
  "range_expression",
];

/** In backticks and on one line. A long expression loses what is in its brackets. */
export function quoted(source: SyntaxNode | string | undefined): string {
  const lines = (typeof source === "string" ? source : (source?.text ?? "")).split("\n").map((line) => line.trim());
  const text = lines.reduce((sum, line) => sum + (line.startsWith(".") ? "" : " ") + line);
  return `\`${abridged(text, LONGEST)}\``;
}

/** In parentheses if a method call after it would need them. */
export function asReceiver(node: SyntaxNode): string {
  return LOOSE.includes(node.type) ? `(${node.text})` : node.text;
}

export function withoutParentheses(node: SyntaxNode): SyntaxNode {
  return node.type === "parenthesized_expression" && node.firstNamedChild
    ? withoutParentheses(node.firstNamedChild)
    : node;
}

/** Replaces an expression by an operation, in parentheses if its neighbours would bind more tightly. */
export function replaceByOperation(node: SyntaxNode, text: string): Replacement {
  const isOperand = [...LOOSE, "field_expression"].includes(node.parent?.type ?? "");
  return replace(node, isOperand ? `(${text})` : text);
}
