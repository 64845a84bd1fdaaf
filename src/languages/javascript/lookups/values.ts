/** What can be seen of a value without running anything. */

import { field, type SyntaxNode } from "../../syntax.ts";
import { type Binding, bindingOf, bindingsOf, isWritten, nodesOf, usesOf } from "../names.ts";
import { argumentsOf, callAround, calleeOf, hasKeyword, methodCall } from "./calls.ts";

const KINDS: Record<string, string> = {
  string: "string",
  template_string: "string",
  true: "boolean",
  false: "boolean",
  arrow_function: "function",
  function_expression: "function",
  function_declaration: "function",
};

export function bare(node: SyntaxNode): SyntaxNode {
  return node.type === "parenthesized_expression" && node.firstNamedChild ? bare(node.firstNamedChild) : node;
}

/** The calls of a function, if nothing else is done with it. */
export function callersOf(callee: SyntaxNode | null | undefined): SyntaxNode[] {
  const binding = bindingOf(field(callee, "name") ?? field(callee?.parent, "name"));
  const calls = binding ? usesOf(binding).flatMap(({ parent }) => parent ?? []) : [];
  return calls.every(({ type }) => type === "call_expression" || type === "new_expression") ? calls : [];
}

function givenTo({ owner, kind, name }: Binding): SyntaxNode | undefined {
  if (owner.type === "variable_declarator")
    return field(owner, "name")?.id === name.id ? field(owner, "value") : undefined;
  if (kind !== "parameter") return /_declaration$/.test(kind) ? owner : undefined;
  const [call, ...others] = callersOf(owner.parent?.parent);
  const position = owner.parent?.namedChildren.findIndex(({ id }) => id === owner.id) ?? -1;
  return others.length === 0 && field(owner, "pattern")?.id === name.id && !field(owner, "value")
    ? argumentsOf(call)[position]
    : undefined;
}

/** The expression that a name stands for, where it only ever has one value. Anything else stands for itself. */
export function originOf(written: SyntaxNode, depth = 0): SyntaxNode {
  const node = bare(written);
  const binding = node.type === "identifier" ? bindingOf(node) : undefined;
  if (!binding || depth > 4 || usesOf(binding).some(isWritten)) return node;
  const isTwice = bindingsOf(node).some(
    ({ name, scope }) => name.text === node.text && name.id !== binding.name.id && scope.id === binding.scope.id,
  );
  const isEarly = binding.owner.type === "variable_declarator" && node.startIndex < binding.owner.endIndex;
  const given = isTwice || isEarly ? undefined : givenTo(binding);
  return given ? originOf(given, depth + 1) : node;
}

/** Such as "string", "array", "object" or "null". For anything else, the type of its node. */
export function kindOf(written: SyntaxNode | null | undefined): string {
  const node = written && originOf(written);
  if (field(bindingOf(node)?.owner, "pattern")?.type === "rest_pattern") return "array";
  if (node?.type === "number") return node.text.endsWith("n") ? "bigint" : "number";
  return node ? (KINDS[node.type] ?? node.type) : "";
}

export function isObject(node: SyntaxNode | null | undefined): boolean {
  return /^(object|array)$/.test(kindOf(node));
}

/** The variable that `a.b[c].d` starts from. */
export function baseOf(node: SyntaxNode): SyntaxNode {
  const inner = field(node, "object");
  return inner ? baseOf(inner) : node;
}

const MUTATORS = ["push", "pop", "shift", "unshift", "splice", "sort", "reverse", "fill"];

export interface Mutation {
  node: SyntaxNode;
  /** The object that it changes. */
  target: SyntaxNode;
}

/** The code that changes an object which is reached through one of these names. */
export function mutationsOf(root: SyntaxNode, ...names: string[]): Mutation[] {
  const types = [
    "assignment_expression",
    "augmented_assignment_expression",
    "update_expression",
    "unary_expression",
    "call_expression",
  ];
  return nodesOf(root, ...types).flatMap((node) => {
    if (node.type === "unary_expression" && !hasKeyword(node, "delete")) return [];
    const target =
      node.type === "call_expression"
        ? methodCall(node, ...MUTATORS)?.receiver
        : field(field(node, "left") ?? field(node, "argument"), "object");
    return target && names.includes(baseOf(target).text) ? { node, target } : [];
  });
}

export function memberCalled(holder: SyntaxNode | null | undefined, name: string): SyntaxNode | undefined {
  return holder?.namedChildren.find((each) => (field(each, "key") ?? field(each, "name") ?? each).text === name);
}

/** Whether only the truth of a value counts there. */
export function isTested(node: SyntaxNode): boolean {
  const { parent } = node;
  const isCondition =
    field(parent, "condition")?.id === node.id || (parent?.type === "parenthesized_expression" && isTested(parent));
  return isCondition || field(parent, "operator")?.text === "!" || calleeOf(callAround(node)) === "Boolean";
}

/** Whether a property is read by a name that nothing in the program gives to any object. */
export function isNeverSet(read: SyntaxNode): boolean {
  const key = field(read, "property")?.text;
  const root = read.tree.rootNode;
  const isRead = ({ parent }: SyntaxNode): boolean =>
    parent?.type === "property_signature" || (parent?.type === "member_expression" && !isWritten(parent));
  const namesakes = nodesOf(root, "property_identifier", "shorthand_property_identifier", "string_fragment").filter(
    ({ text }) => key !== undefined && text.includes(key),
  );
  const holder = field(read, "object");
  return (
    holder !== undefined &&
    /^(object|array|string|number)$/.test(kindOf(holder)) &&
    namesakes.length > 0 &&
    namesakes.every(isRead)
  );
}
