/** Finds what a program says of its types. */

import { argumentsOf, callAround, hasKeyword, methodCall, parametersOf } from "../../javascript/lookups/calls.ts";
import { memberCalled, originOf } from "../../javascript/lookups/values.ts";
import { bindingOf, nodesOf } from "../../javascript/names.ts";
import { contains, enclosing, field, type SyntaxNode } from "../../syntax.ts";

/** The type that a declaration is annotated with. */
export function annotationOf(declaration: SyntaxNode | null | undefined): SyntaxNode | undefined {
  return field(declaration, "type")?.firstNamedChild ?? undefined;
}

/** A type with any alias or interface name looked up. */
export function definitionOf(type: SyntaxNode | undefined): SyntaxNode | undefined {
  const owner = bindingOf(type)?.owner;
  return field(owner, "value") ?? field(owner, "body") ?? type;
}

/** The properties of this name that interfaces, object types and classes declare. */
export function propertiesCalled(root: SyntaxNode, name: string | undefined): SyntaxNode[] {
  const isProperty = (each: SyntaxNode): boolean =>
    each.type !== "required_parameter" || /^(public|private|protected|readonly) /.test(each.text);
  const all = nodesOf(
    root,
    "property_signature",
    "public_field_definition",
    "required_parameter",
    "method_definition",
  ).filter(isProperty);
  return all.filter((each) => (field(each, "name") ?? field(each, "pattern"))?.text === name);
}

/** The statement of a block that holds a node. */
export function statementAround(node: SyntaxNode): SyntaxNode {
  return !node.parent || /^(program|statement_block|switch_case|switch_default)$/.test(node.parent.type)
    ? node
    : statementAround(node.parent);
}

/** The parameters of what a call calls, if the program declares that. */
export function parametersFor(call: SyntaxNode): SyntaxNode[] {
  const owner = bindingOf(field(call, "function") ?? field(call, "constructor"))?.owner;
  return parametersOf(memberCalled(field(owner, "body"), "constructor") ?? field(owner, "value") ?? owner);
}

/** The declaration whose type a value has to fit: a variable's, a parameter's or a property's. */
export function targetOf(value: SyntaxNode): SyntaxNode | undefined {
  const { parent, tree } = value;
  const call = callAround(value);
  if (call) return parametersFor(call)[argumentsOf(call).findIndex(({ id }) => id === value.id)];
  if (parent?.type === "variable_declarator") return field(parent, "value")?.id === value.id ? parent : undefined;
  if (field(parent, parent?.type === "pair" ? "value" : "right")?.id !== value.id) return undefined;
  const place = field(parent, "left");
  const key = field(parent, "key") ?? field(place, "property");
  return key ? propertiesCalled(tree.rootNode, key.text)[0] : bindingOf(place)?.owner;
}

export function declaredName(declaration: SyntaxNode | undefined): string {
  return (field(declaration, "name") ?? field(declaration, "pattern"))?.text ?? "";
}

/** The variable, parameter or property that an expression reads, where only one declaration has its name. */
export function declarationOf(value: SyntaxNode): SyntaxNode | undefined {
  const key = field(value, "property");
  if (!key) return bindingOf(value)?.owner;
  const [only, ...others] = propertiesCalled(value.tree.rootNode, key.text);
  return others.length === 0 ? only : undefined;
}

/** How a value that may be missing can be so by its type, in words. */
export function absenceIn(value: SyntaxNode): string {
  const origin = originOf(value);
  const declaration = declarationOf(value);
  const type = definitionOf(annotationOf(declaration));
  const members =
    type?.type === "union_type"
      ? nodesOf(type, "literal_type")
          .filter((each) => !enclosing(each, "object_type") || contains(enclosing(each, "object_type") ?? type, type))
          .map(({ text }) => text)
      : [];
  const isNull = members.includes("null") || (!type && methodCall(origin, "match", "exec"));
  const isUndefined =
    members.includes("undefined") ||
    hasKeyword(declaration, "?") ||
    (!type && methodCall(origin, "find", "get", "pop", "shift", "at"));
  return [isNull && "`null`", isUndefined && "`undefined`"].filter(Boolean).join(" or ") || "missing";
}

/** Whether a use stands under a condition, whose failure to narrow it would be the thing to explain. */
export function isUnderCheck(use: SyntaxNode): boolean {
  return enclosing(use, "if_statement", "switch_statement", "ternary_expression") !== undefined;
}

/** A value of each of the simplest types. */
export const SAMPLES: Record<string, string> = { string: '""', number: "0", boolean: "true" };
