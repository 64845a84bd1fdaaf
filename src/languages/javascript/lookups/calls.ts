import { contains, enclosing, field, type SyntaxNode } from "../../syntax.ts";
import { bindingOf, FUNCTIONS, nodesOf, PLAIN_FUNCTIONS, usesOf } from "../names.ts";

export interface MethodCall {
  call: SyntaxNode;
  receiver: SyntaxNode;
  name: SyntaxNode;
  values: SyntaxNode[];
}

export function argumentsOf(call: SyntaxNode | null | undefined): SyntaxNode[] {
  return field(call, "arguments")?.namedChildren ?? [];
}

/** What a call or a `new` names, as it is written. */
export function calleeOf(call: SyntaxNode | null | undefined): string {
  return (field(call, "function") ?? field(call, "constructor"))?.text ?? "";
}

/** A call of a method that has one of these names, or any name if none is given. */
export function methodCall(call: SyntaxNode | null | undefined, ...names: string[]): MethodCall | undefined {
  const callee = field(call, "function");
  const [receiver, name] = [field(callee, "object"), field(callee, "property")];
  if (!call || !receiver || !name || (names.length > 0 && !names.includes(name.text))) return undefined;
  return { call, receiver, name, values: argumentsOf(call) };
}

export function callsIn(node: SyntaxNode | null | undefined, callee: RegExp): SyntaxNode[] {
  return nodesOf(node, "call_expression", "new_expression").filter((call) => callee.test(calleeOf(call)));
}

/** The call that a node is an argument of. */
export function callAround(node: SyntaxNode): SyntaxNode | undefined {
  return node.parent?.type === "arguments" ? (node.parent.parent ?? undefined) : undefined;
}

export function isPrinted(node: SyntaxNode): boolean {
  return calleeOf(callAround(node)) === "console.log";
}

/** The places where a value is used: where it stands, or else wherever the variable that it is put in does. */
export function usesOfValue(node: SyntaxNode): SyntaxNode[] {
  const binding = node.parent?.type === "variable_declarator" ? bindingOf(field(node.parent, "name")) : undefined;
  return binding ? usesOf(binding) : [node];
}

/** Whether a value is printed, straight away or from the variable that it is put in. */
export function isShown(node: SyntaxNode): boolean {
  return usesOfValue(node).some(isPrinted);
}

export function isDiscarded(node: SyntaxNode): boolean {
  return node.parent?.type === "expression_statement";
}

export function hasKeyword(node: SyntaxNode | null | undefined, keyword: string): SyntaxNode | undefined {
  return node?.children.find(({ text }) => text === keyword);
}

/** The name that a function or a literal is known by. */
export function nameOf(node: SyntaxNode | null | undefined): string | undefined {
  const { parent } = node ?? {};
  const holder =
    parent?.type === "assignment_expression" ? field(parent, "left") : (field(parent, "name") ?? field(parent, "key"));
  return (field(node, "name") ?? (field(parent, "body")?.id === node?.id ? undefined : holder))?.text;
}

export function parametersOf(node: SyntaxNode | null | undefined): SyntaxNode[] {
  return field(node, "parameters")?.namedChildren ?? [field(node, "parameter") ?? []].flat();
}

/** The nodes of a function's body that are its own, and not an inner function's. */
export function ownNodes(owner: SyntaxNode | undefined, ...types: string[]): SyntaxNode[] {
  return nodesOf(field(owner, "body"), ...types).filter((node) => enclosing(node, ...FUNCTIONS)?.id === owner?.id);
}

/** The first `this` that is the function's own, or that would be if it were no arrow. */
export function thisIn(owner: SyntaxNode | undefined): SyntaxNode | undefined {
  const isOwn = (node: SyntaxNode): boolean => {
    const holder = enclosing(node, ...PLAIN_FUNCTIONS, "method_definition", "class_body");
    return !holder || !owner || contains(holder, owner);
  };
  const use = nodesOf(field(owner, "body"), "this").find(isOwn);
  return use?.parent?.type === "member_expression" ? use.parent : use;
}
