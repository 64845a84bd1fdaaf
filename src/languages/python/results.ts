/** A session or a notebook shows an expression's value. A program has to print it, unless it is None. */
import { field, type SyntaxNode } from "../syntax.ts";
import { scopeOf } from "./names.ts";

export const MUTATORS: string[] = `add append appendleft clear difference_update discard extend insert
  intersection_update remove reverse sort update`.split(/\s+/);
const GIVES_NONE = new Set([...MUTATORS, ..."print setattr delattr exec exit close run sleep start pprint".split(" ")]);
const STATEMENTS = ["assignment", "augmented_assignment", "string", "ellipsis", "yield", "await"];

/** The expression that is all of a statement, docstrings aside. */
export function expressionOf(statement: SyntaxNode | null | undefined): SyntaxNode | undefined {
  if (statement?.type !== "expression_statement") return undefined;
  if (statement.namedChildCount > 1) return statement;
  const expression = statement.firstNamedChild;
  return expression && !STATEMENTS.includes(expression.type) ? expression : undefined;
}

/** `f` for `f(x)`, and `append` for `items.append(x)`. */
export function calleeOf(call: SyntaxNode | null | undefined): string | undefined {
  const callee = call?.type === "call" ? field(call, "function") : undefined;
  return (field(callee, "attribute") ?? callee)?.text;
}

export function definitionsOf(root: SyntaxNode, name: string | undefined): SyntaxNode[] {
  return root.descendantsOfType("function_definition").filter((each) => field(each, "name")?.text === name);
}

/** The nodes of these types that belong to a function, and not to one inside it. */
export function ownNodes(scope: SyntaxNode | undefined, ...types: string[]): SyntaxNode[] {
  return scope?.descendantsOfType(types).filter((each) => each.id !== scope.id && scopeOf(each).id === scope.id) ?? [];
}

/** Whether a call gives anything but None. One that the program does not define is taken to, unless it is known not to. */
export function hasValue(call: SyntaxNode): boolean {
  const name = calleeOf(call) ?? "";
  const definitions = definitionsOf(call.tree.rootNode, name);
  const returns = (definition: SyntaxNode): boolean =>
    ownNodes(definition, "return_statement").some(({ namedChildCount }) => namedChildCount > 0);
  if (definitions.length > 0) return definitions.some(returns);
  const isMethod = field(call, "function")?.type === "attribute";
  return !GIVES_NONE.has(name) || (!isMethod && MUTATORS.includes(name));
}
