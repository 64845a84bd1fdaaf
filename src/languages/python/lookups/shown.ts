/** A sentence about one expression explains a program only if that expression is all that it prints. */

import { contains, enclosing, field, type SyntaxNode } from "../../syntax.ts";
import { FUNCTIONS, readsIn, scopeOf } from "../names.ts";
import { calleeOf } from "../results.ts";
import { argumentsOf, assignmentOf, callAround, callsTo, changesTo, isAfter } from "./values.ts";

const TRANSPARENT = ["list", "tuple", "str", "repr"];

function isLabel(node: SyntaxNode): boolean {
  return (
    node.type === "keyword_argument" || (node.type === "string" && node.descendantsOfType("interpolation").length === 0)
  );
}

function reachesPrint(node: SyntaxNode): boolean {
  const { parent } = node;
  const call = callAround(node);
  const name = calleeOf(call) ?? "";
  if (call && name === "print") return argumentsOf(call).every((each) => each.id === node.id || isLabel(each));
  if (call) return TRANSPARENT.includes(name) && reachesPrint(call);
  if (parent?.type === "parenthesized_expression") return reachesPrint(parent);
  if (parent?.type === "interpolation" && parent.parent && parent.namedChildCount === 1) {
    return parent.parent.descendantsOfType("interpolation").length === 1 && reachesPrint(parent.parent);
  }
  const variable = parent?.type === "assignment" ? field(parent, "left") : undefined;
  if (!parent || variable?.type !== "identifier" || changesTo(scopeOf(node), variable.text).length > 0) return false;
  return readsIn(scopeOf(node), variable.text).some((use) => assignmentOf(use)?.id === parent.id && reachesPrint(use));
}

/** Whether this value, perhaps with a label, is all that the program prints. */
export function isShown(node: SyntaxNode | null | undefined): boolean {
  return !!node && callsTo(node.tree.rootNode, "print").length === 1 && reachesPrint(node);
}

/** Whether it is shown, or is the condition that chooses among all that the program prints. */
export function decides(node: SyntaxNode): boolean {
  const { parent } = node;
  if (parent?.type !== "if_statement") return isShown(node);
  return callsTo(node.tree.rootNode, "print").every((call) => contains(parent, call));
}

/** Whether a variable is all that the program prints, after this node. */
export function isShownAfter(node: SyntaxNode, name: string): boolean {
  return readsIn(node.tree.rootNode, name).some((use) => isAfter(use, node) && isShown(use));
}

/** Whether an expression is a statement, so that its value is thrown away. */
export function isDiscarded(node: SyntaxNode): boolean {
  return node.parent?.type === "expression_statement";
}

/** Each `is` between two objects. A sentence on what they hold does not explain such a test. */
export function identityTests(root: SyntaxNode): SyntaxNode[] {
  return root
    .descendantsOfType("comparison_operator")
    .filter(
      ({ children }) =>
        children.some(({ type }) => /^is\b/.test(type)) && !children.some(({ type }) => type === "none"),
    );
}

/** Whether no loop or function could run a node again, to another effect. */
export function runsOnce(node: SyntaxNode): boolean {
  return !enclosing(node, ...FUNCTIONS, "for_statement", "while_statement");
}
