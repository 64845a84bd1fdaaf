/** The scopes of variables, including those that are hidden or over where a name stands. */
import { contains, enclosing, field, type SyntaxNode } from "../../syntax.ts";
import { declarationOf } from "../names.ts";
import { functionAround } from "./function-bodies.ts";

const SCOPES = [
  "block",
  "if_statement",
  "for_statement",
  "expression_switch_statement",
  "type_switch_statement",
  "expression_case",
  "type_case",
  "communication_case",
  "default_case",
  "function_declaration",
  "method_declaration",
  "func_literal",
  "source_file",
];

/** The innermost scope around a node. A function's parameters and its body are one scope. */
export function scopeAround(node: SyntaxNode): SyntaxNode {
  const scope = enclosing(node, ...SCOPES) ?? node;
  const owner = functionAround(scope);
  return owner && field(owner, "body")?.id === scope.id ? owner : scope;
}

/** The other places that declare a variable of the same name. */
export function namesakesOf(name: SyntaxNode): SyntaxNode[] {
  return name.tree.rootNode.descendantsOfType("identifier").filter((other) => {
    if (other.text !== name.text || other.id === name.id) return false;
    const declaration = declarationOf(other);
    return declaration?.name.id === other.id && !/^(const_spec|function_declaration)$/.test(declaration.node.type);
  });
}

/** The declaration that a name would refer to if it did not declare anything itself. */
export function visibleNamesake(name: SyntaxNode): SyntaxNode | undefined {
  const visible = namesakesOf(name).filter((other) => contains(scopeAround(other), name));
  const local = visible.findLast((other) => functionAround(other) && other.endIndex <= name.startIndex);
  return local ?? visible.find((other) => !functionAround(other));
}
