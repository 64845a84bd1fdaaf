/** The parts of a call, and the calls of a function. */
import { field, type SyntaxNode } from "../../syntax.ts";

export function argumentsOf(call: SyntaxNode | null | undefined): SyntaxNode[] {
  return field(call, "arguments")?.namedChildren ?? [];
}

/** Whether a node calls one of these, spelt as in `len` or `errors.Is`. */
export function isCallTo(node: SyntaxNode | null | undefined, ...callees: string[]): boolean {
  return node?.type === "call_expression" && callees.includes(field(node, "function")?.text ?? "");
}

export function callsTo(node: SyntaxNode, ...callees: string[]): SyntaxNode[] {
  return node.descendantsOfType("call_expression").filter((call) => isCallTo(call, ...callees));
}

/** The call that a node is a whole argument of. */
export function callTaking(node: SyntaxNode): SyntaxNode | undefined {
  return node.parent?.type === "argument_list" ? (node.parent.parent ?? undefined) : undefined;
}

/** Whether a node is the first argument of a call to one of these. */
export function isFirstArgumentOf(node: SyntaxNode, ...callees: string[]): boolean {
  const call = callTaking(node);
  return isCallTo(call, ...callees) && argumentsOf(call)[0]?.id === node.id;
}

/** The function or method of this program that a call names, if only one has that name. */
export function functionCalledBy(call: SyntaxNode | null | undefined): SyntaxNode | undefined {
  const callee = field(call, "function");
  const method = field(callee, "field");
  const found = callee?.tree.rootNode
    .descendantsOfType(method ? "method_declaration" : "function_declaration")
    .filter((each) => field(each, "name")?.text === (method ?? callee).text);
  return found?.length === 1 ? found[0] : undefined;
}

/** A function literal that is called where it stands, and not put off by `defer` or `go`. */
function literalCalledBy(call: SyntaxNode | undefined): SyntaxNode | undefined {
  const callee = field(call, "function");
  return callee?.type === "func_literal" && !/^(defer|go)_/.test(call?.parent?.type ?? "") ? callee : undefined;
}

function parameterNames(declared: SyntaxNode | undefined): SyntaxNode[] {
  return (field(declared, "parameters")?.namedChildren ?? [])
    .filter(({ type }) => type === "parameter_declaration")
    .flatMap((parameter) => parameter.childrenForFieldName("name").filter(({ isNamed }) => isNamed));
}

/** The name of the parameter that receives an argument. */
export function parameterFor(argument: SyntaxNode): SyntaxNode | undefined {
  const call = callTaking(argument);
  return parameterNames(literalCalledBy(call) ?? functionCalledBy(call))[
    argumentsOf(call).findIndex(({ id }) => id === argument.id)
  ];
}

/** What each call passes for the parameter of this name. */
export function argumentsFor(parameter: SyntaxNode): SyntaxNode[] {
  return parameter.tree.rootNode
    .descendantsOfType("call_expression")
    .flatMap(argumentsOf)
    .filter((argument) => parameterFor(argument)?.id === parameter.id);
}
