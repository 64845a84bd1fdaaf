/** The function around a node, and the statements in it. */
import { enclosing, field, type SyntaxNode } from "../../syntax.ts";

export function functionAround(node: SyntaxNode | null | undefined): SyntaxNode | undefined {
  return enclosing(node, "function_declaration", "method_declaration", "func_literal");
}

/** How a sentence names the function around a node. */
export function ownerName(node: SyntaxNode): string {
  const name = field(functionAround(node), "name");
  return name ? `\`${name.text}\`` : "the function literal around it";
}

/** The statements directly in a block or a case. */
export function statementsIn(block: SyntaxNode | null | undefined): SyntaxNode[] {
  return block?.namedChildren.find(({ type }) => type === "statement_list")?.namedChildren ?? [];
}

/** The nodes of these types in a function, without those of the function literals in it. */
export function ownNodes(owner: SyntaxNode, ...types: string[]): SyntaxNode[] {
  return owner.descendantsOfType(types).filter((node) => functionAround(node)?.id === owner.id);
}

/** The nearest loop around a node in its own function. */
export function loopAround(node: SyntaxNode): SyntaxNode | undefined {
  const found = enclosing(node, "for_statement", "func_literal");
  return found?.type === "for_statement" ? found : undefined;
}

/** The call that is all that a function literal without parameters does. */
export function soleCallIn(literal: SyntaxNode | undefined): SyntaxNode | undefined {
  if (literal?.type !== "func_literal" || field(literal, "parameters")?.namedChildCount) return undefined;
  const [only, ...rest] = statementsIn(field(literal, "body"));
  const call = only?.type === "expression_statement" && rest.length === 0 ? only.firstNamedChild : undefined;
  return call?.type === "call_expression" ? call : undefined;
}

/** The names of a function's results, if it names them. */
export function resultNames(owner: SyntaxNode | undefined): SyntaxNode[] {
  const result = field(owner, "result");
  if (result?.type !== "parameter_list") return [];
  return result.namedChildren.flatMap((each) => each.childrenForFieldName("name").filter(({ isNamed }) => isNamed));
}
