/** The functions that a program declares, and its calls of them. */
import { field, type SyntaxNode } from "../../syntax.ts";
import { declarationOf, underlying } from "../names.ts";

export interface Parameter {
  name?: SyntaxNode;
  /** For a variadic parameter, the type of an element. */
  type: SyntaxNode;
  isVariadic: boolean;
}

export const FUNCTIONS = ["function_declaration", "method_declaration", "func_literal"];

function listed(list: SyntaxNode | undefined): Parameter[] {
  return (list?.namedChildren ?? []).flatMap((declaration) => {
    const type = field(declaration, "type");
    const names = declaration.childrenForFieldName("name").filter(({ isNamed }) => isNamed);
    const isVariadic = declaration.type === "variadic_parameter_declaration";
    return type ? (names.length > 0 ? names : [undefined]).map((name) => ({ name, type, isVariadic })) : [];
  });
}

export function parametersOf(func: SyntaxNode | undefined): Parameter[] {
  return listed(field(func, "parameters"));
}

export function resultsOf(func: SyntaxNode | undefined): SyntaxNode[] {
  const result = field(func, "result");
  if (!result) return [];
  return result.type === "parameter_list" ? listed(result).map(({ type }) => type) : [result];
}

export function argumentsOf(call: SyntaxNode | undefined): SyntaxNode[] {
  return field(call, "arguments")?.namedChildren ?? [];
}

/** The call that a node is an argument of. */
export function callTaking(argument: SyntaxNode): SyntaxNode | undefined {
  return argument.parent?.type === "argument_list" ? (argument.parent.parent ?? undefined) : undefined;
}

export function calleeName(call: SyntaxNode | undefined): string {
  return field(call, "function")?.text ?? "";
}

/** The declaration, literal or function type behind a call. A method is found only if no other has its name. */
export function calleeOf(call: SyntaxNode | undefined): SyntaxNode | undefined {
  const callee = field(call, "function");
  if (callee?.type === "selector_expression") {
    const operand = field(callee, "operand");
    if (operand?.type === "identifier" && !declarationOf(operand)) return undefined;
    const methods = callee.tree.rootNode
      .descendantsOfType("method_declaration")
      .filter((method) => field(method, "name")?.text === field(callee, "field")?.text);
    return methods.length === 1 ? methods[0] : undefined;
  }
  if (callee?.type !== "identifier") return undefined;
  const { node, type, value } = declarationOf(callee) ?? {};
  return [node, underlying(type), value].find((each) => each && field(each, "parameters"));
}

export function callsOf(func: SyntaxNode): SyntaxNode[] {
  return func.tree.rootNode.descendantsOfType("call_expression").filter((call) => calleeOf(call)?.id === func.id);
}
