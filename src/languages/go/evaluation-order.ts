/** Go orders the calls in an expression, but not the reads of variables among them. */
import type { SyntaxNode } from "../syntax.ts";
import { assignedIn, declarationOf, rootName } from "./names.ts";

const PLACES = ["selector_expression", "index_expression"];
const OPERAND_LISTS = ["argument_list", "expression_list", "binary_expression", "literal_value"];

/** The variable at the root of `*p`, `s[i]` or `a.b`. */
function baseName(node: SyntaxNode | null | undefined): string | undefined {
  return /^[(*&]*(\w+)/.exec(node?.text ?? "")?.[1];
}

/** The declarations and closures that a call may run. */
function calleesOf(call: SyntaxNode, root: SyntaxNode): SyntaxNode[] {
  const target = call.childForFieldName("function");
  if (target?.type === "func_literal") return [target];
  const name = (target?.childForFieldName("field") ?? target)?.text;
  return root.descendantsOfType(["function_declaration", "method_declaration", "func_literal"]).filter((node) => {
    const holder = node.type === "func_literal" ? node.parent?.parent : node;
    return (holder?.childForFieldName("name") ?? holder?.childForFieldName("left"))?.text === name;
  });
}

function parameterNames(list: SyntaxNode | null): string[] {
  return list?.namedChildren.flatMap((node) => node.childrenForFieldName("name").map(({ text }) => text)) ?? [];
}

/** The caller's variables that a call may change: through a parameter, the receiver, or by name. */
function changedBy(call: SyntaxNode, root: SyntaxNode): (string | undefined)[] {
  const values = call.childForFieldName("arguments")?.namedChildren ?? [];
  const addressed = values.filter(({ text }) => text.startsWith("&")).map(baseName);
  const assigned = calleesOf(call, root).flatMap((callee) => {
    const receiver = callee.childForFieldName("receiver");
    const parameters = parameterNames(callee.childForFieldName("parameters"));
    return assignedIn(callee).map((target) => {
      const name = baseName(target) ?? "";
      const isShared = target.type !== "identifier";
      if (parameters.includes(name)) return isShared ? baseName(values[parameters.indexOf(name)]) : undefined;
      if (!parameterNames(receiver).includes(name)) return name;
      return receiver?.text.includes("*") ? baseName(call) : undefined;
    });
  });
  const changed = [...addressed, ...assigned];
  const through = values
    .filter((value) => changed.includes(baseName(value)))
    .flatMap((value) => aliasesOf(rootName(value)));
  return [...changed, ...through];
}

/** The variables that a pointer, slice or map may lead to, by what it was declared with: `p := &x` leads to `x`. */
function aliasesOf(name: SyntaxNode | undefined): string[] {
  const { value } = declarationOf(name) ?? {};
  const source = value && name && value.endIndex <= name.startIndex ? rootName(value) : undefined;
  return source ? [source.text, ...aliasesOf(source)] : [];
}

/** The variables that an operand reads outside any call. */
function readBy(node: SyntaxNode): string[] {
  if (node.type === "identifier") return [node.text];
  const reached = /^[*]/.test(node.text) || PLACES.includes(node.type) ? aliasesOf(rootName(node)) : [];
  const isOrdered = node.type === "call_expression" || node.type === "func_literal" || node.text.startsWith("&");
  return isOrdered ? [] : [...reached, ...node.namedChildren.flatMap(readBy)];
}

export function dependsOnEvaluationOrder(root: SyntaxNode): boolean {
  return root.descendantsOfType(OPERAND_LISTS).some((list) => {
    const reads = readBy(list);
    const isOwn = (call: SyntaxNode): boolean =>
      !list
        .descendantsOfType("func_literal")
        .some((fn) => fn.startIndex < call.startIndex && call.endIndex < fn.endIndex);
    const calls = reads.length > 0 ? list.descendantsOfType("call_expression").filter(isOwn) : [];
    return calls.some((call) => changedBy(call, root).some((name) => name && reads.includes(name)));
  });
}
