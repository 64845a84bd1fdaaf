/** The expressions that give a block or a function its value. */
import { enclosing, field, type SyntaxNode } from "../../syntax.ts";

/** The last expression of a block, if no semicolon follows it. */
export function tailOf(block: SyntaxNode | undefined): SyntaxNode | undefined {
  const last = block?.lastNamedChild ?? undefined;
  if (last?.type === "expression_statement")
    return last.lastChild?.type === ";" ? undefined : (last.firstNamedChild ?? undefined);
  const isStatement = ["_declaration", "_item", "_statement", "_definition"].some((end) => last?.type.endsWith(end));
  return isStatement ? undefined : last;
}

function leavesOf(node: SyntaxNode | null | undefined): SyntaxNode[] {
  switch (node?.type) {
    case undefined:
    case "return_expression":
      return [];
    case "block":
      return leavesOf(tailOf(node));
    case "if_expression":
      return [field(node, "consequence"), field(node, "alternative")?.firstNamedChild].flatMap(leavesOf);
    case "match_expression":
      return (field(node, "body")?.namedChildren ?? []).flatMap((arm) => leavesOf(field(arm, "value")));
    default:
      return node ? [node] : [];
  }
}

/** Each expression that a function may return, by `return` or at the end of a branch. */
export function resultsOf(fn: SyntaxNode): SyntaxNode[] {
  const returns = fn
    .descendantsOfType("return_expression")
    .filter((each) => enclosing(each, "function_item", "closure_expression")?.id === fn.id);
  return [...returns.map((each) => each.firstNamedChild), field(fn, "body")].flatMap(leavesOf);
}
