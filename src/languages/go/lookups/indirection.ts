/** What must follow in a variable's uses when it turns from a pointer into a value, or back. */

import { insertBefore, type Replacement, remove, replace } from "../../rules/replacements.ts";
import { field, type SyntaxNode } from "../../syntax.ts";
import { assignedIn, type Declaration, declarationOf, rootName, statementOf, usesOf } from "../names.ts";
import { hasPointerReceiver, receiverType } from "./members.ts";
import { addressed } from "./static-types.ts";

function isSelectedFrom(use: SyntaxNode): boolean {
  return use.parent?.type === "selector_expression";
}

function dereferenceOf(use: SyntaxNode): SyntaxNode | undefined {
  const { parent } = use;
  if (parent?.type !== "unary_expression" || field(parent, "operator")?.text !== "*") return undefined;
  return parent.parent?.type === "parenthesized_expression" ? parent.parent : parent;
}

/** Undefined if the pointer itself is used, since printing or comparing a value in its place would mean something else. */
export function usedAsValue(declaration: Declaration): Replacement[] | undefined {
  const uses = usesOf(declaration).filter((use) => !isSelectedFrom(use) && use.parent?.type !== "index_expression");
  const replacements = uses.flatMap((use) => {
    const dereference = dereferenceOf(use);
    return dereference ? [replace(dereference, use.text)] : [];
  });
  return replacements.length === uses.length ? replacements : undefined;
}

export function usedAsPointer(declaration: Declaration): Replacement[] {
  return usesOf(declaration)
    .filter((use) => !isSelectedFrom(use))
    .map((use) => {
      if (use.parent && addressed(use.parent)) return replace(use.parent, use.text);
      const bindsTighter = use.parent?.type !== "unary_expression" && field(use.parent, "operand")?.id === use.id;
      return replace(use, bindsTighter ? `(*${use.text})` : `*${use.text}`);
    });
}

/** Whether the variable, a part of it or what it points to is assigned to. */
export function isWritten({ name }: Declaration): boolean {
  return assignedIn(name.tree.rootNode).some((place) => declarationOf(rootName(place))?.name.id === name.id);
}

export function receiverOf(method: SyntaxNode | undefined): Declaration | undefined {
  return declarationOf(field(field(method, "receiver")?.firstNamedChild, "name"));
}

/** Turns a pointer receiver into a value receiver, or the reverse. */
export function withOtherReceiver(method: SyntaxNode | undefined): Replacement[] | undefined {
  const type = receiverType(method);
  const receiver = receiverOf(method);
  if (!type) return undefined;
  if (!hasPointerReceiver(method)) return [insertBefore(type, "*"), ...(receiver ? usedAsPointer(receiver) : [])];
  const uses = receiver ? usedAsValue(receiver) : [];
  return uses && [replace(type, type.text.slice(1)), ...uses];
}

/** The one use of a local variable that is declared by itself, with the replacement that takes the declaration out. */
export function soleUse(declaration: Declaration | undefined): { use: SyntaxNode; removal: Replacement } | undefined {
  const statement = statementOf(declaration?.node);
  if (!declaration || statement?.text.replace(/^var /, "") !== declaration.node.text) return undefined;
  const names = field(declaration.node, "left")?.namedChildren ?? declaration.node.childrenForFieldName("name");
  const [use, another] = usesOf(declaration);
  return use && !another && names.length === 1 ? { use, removal: remove(statement) } : undefined;
}

/** The names that `:=` and `var` declare. */
export const VARIABLES = `[(short_var_declaration left: (expression_list (identifier) @name)) (var_spec name: (identifier) @name)]`;
