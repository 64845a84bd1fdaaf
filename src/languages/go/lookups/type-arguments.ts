/** Written type arguments, which the grammar reads as a conversion or an index, according to the call. */

import type { Fault } from "../../language.ts";
import { type Replacement, replace } from "../../rules/replacements.ts";
import { field, isOnLine, type SyntaxNode } from "../../syntax.ts";
import { calleeName } from "./signatures.ts";
import { isSameType, structureOf } from "./type-definitions.ts";

export interface Instantiation {
  /** The generic function's name. */
  name: string;
  /** The function with its type arguments. */
  node: SyntaxNode;
  removal: Replacement;
}

export const INSTANTIATIONS = `[
  (type_conversion_expression type: (generic_type) @callee)
  (call_expression function: (index_expression) @callee)
  (call_expression type_arguments: (_) @callee)]`;

export function genericFunction(root: SyntaxNode, name: string | undefined): SyntaxNode | undefined {
  return root
    .descendantsOfType("function_declaration")
    .find((func) => field(func, "type_parameters") && field(func, "name")?.text === name);
}

/** Of the `@callee` of `INSTANTIATIONS`. Undefined unless the program declares the function. */
export function instantiationOf(node: SyntaxNode | undefined): Instantiation | undefined {
  if (!node) return undefined;
  const isList = node.type === "type_arguments";
  const name = (isList ? field(node.parent, "function") : node.firstNamedChild)?.text;
  if (!name || !genericFunction(node.tree.rootNode, name)) return undefined;
  return { name, node, removal: replace(node, isList ? "" : name) };
}

/** The call that an error of inference is about. */
export function uninferredCall(root: SyntaxNode, { message, line }: Fault): SyntaxNode | undefined {
  const name = /^in call to ([\w.]+),/.exec(message)?.[1];
  return root.descendantsOfType("call_expression").find((call) => isOnLine(call, line) && calleeName(call) === name);
}

/** The unions that a constraint spells, itself or in the interface that it names. */
export function unionsOf(root: SyntaxNode, constraint: string): SyntaxNode[] {
  const named = structureOf(root, constraint)?.namedChildren.filter(({ type }) => type === "type_elem");
  return (
    named ??
    root
      .descendantsOfType(["type_constraint", "type_elem"])
      .filter((union) => union.parent?.type !== "type_arguments" && isSameType(union.text, constraint))
  );
}
