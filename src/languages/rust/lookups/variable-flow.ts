/** What becomes of a variable: where it is used again, handed over or called. */
import { contains, enclosing, field, type SyntaxNode } from "../../syntax.ts";
import { bindingOf, usesOf } from "../names.ts";

const PROJECTIONS = ["field_expression", "index_expression", "parenthesized_expression"];
const TAKERS = [
  "arguments",
  "tuple_expression",
  "array_expression",
  "field_initializer",
  "shorthand_field_initializer",
];

/** The variable that a place such as `grid[0].x` is part of. */
export function variableOf(place: SyntaxNode | null | undefined): SyntaxNode | undefined {
  if (place && PROJECTIONS.includes(place.type)) return variableOf(place.firstNamedChild);
  return place?.type === "identifier" ? place : undefined;
}

/** The whole of the place that starts with a variable. */
export function placeFrom(use: SyntaxNode): SyntaxNode {
  const { parent } = use;
  return parent && PROJECTIONS.includes(parent.type) && parent.firstNamedChild?.id === use.id ? placeFrom(parent) : use;
}

/** The mentions of the variable that a name declares or refers to. */
export function mentionsOf(name: SyntaxNode | undefined): SyntaxNode[] {
  const binding = bindingOf(name);
  return binding ? usesOf(binding) : [];
}

export function isAssigned(place: SyntaxNode): boolean {
  const { parent } = place;
  const assigns = parent?.type === "assignment_expression" || parent?.type === "compound_assignment_expr";
  return assigns && field(parent, "left")?.id === place.id;
}

function areAlternatives(one: SyntaxNode, other: SyntaxNode): boolean {
  const { parent } = one;
  if (!parent) return false;
  if (!contains(parent, other)) return areAlternatives(parent, other);
  return parent.type === "match_block" || field(parent, "consequence")?.id === one.id;
}

/** Whether a variable's value is wanted after some code, which by default is this mention of it. */
export function isUsedAgain(name: SyntaxNode, after = name): boolean {
  const next = mentionsOf(name).find((use) => use.startIndex >= after.endIndex && !areAlternatives(after, use));
  return next !== undefined && !(next.parent?.type === "assignment_expression" && isAssigned(next));
}

/** Whether a node is a whole argument among the tokens of a call or a `vec!` inside a macro. */
function isTokenArgument({ parent, previousSibling, nextSibling }: SyntaxNode): boolean {
  if (parent?.type !== "token_tree") return false;
  const alone =
    ["(", "[", ","].includes(previousSibling?.text ?? "") && [")", "]", ","].includes(nextSibling?.text ?? "");
  const isCall = parent.previousSibling?.type === "identifier" && parent.firstChild?.text === "(";
  return alone && (isCall || field(parent.parent, "macro")?.text === "vec");
}

/** Whether an expression is stored or passed by value, which moves it unless it is `Copy`. */
export function isHandedOver(value: SyntaxNode): boolean {
  const { parent } = value;
  if (parent?.type === "let_declaration")
    return field(parent, "value")?.id === value.id && field(parent, "pattern")?.type === "identifier";
  if (parent?.type === "assignment_expression") return !isAssigned(value);
  return TAKERS.includes(parent?.type ?? "") || isTokenArgument(value);
}

/** Whether an expression is the argument of `drop`. */
export function isGivenToDrop({ parent }: SyntaxNode): boolean {
  return parent?.previousSibling?.text.split("::").at(-1) === "drop";
}

/** The name of the method called on an expression, in plain code or among a macro's tokens. */
export function methodCalledOn(receiver: SyntaxNode): SyntaxNode | undefined {
  const method = receiver.nextSibling?.text === "." ? receiver.nextSibling.nextSibling : undefined;
  return method && argumentListOf(method.parent?.type === "field_expression" ? method.parent : method)
    ? method
    : undefined;
}

/** The parentheses after something that is called, in plain code or among a macro's tokens. */
export function argumentListOf({ nextSibling: list }: SyntaxNode): SyntaxNode | undefined {
  const isList = list?.type === "arguments" || (list?.type === "token_tree" && list.firstChild?.text === "(");
  return isList ? list : undefined;
}

/** The tokens of `.name()` after an expression. Empty if it is followed by anything else. */
export function bareCallOn(receiver: SyntaxNode, name: string): SyntaxNode[] {
  const method = methodCalledOn(receiver);
  const list = method && (argumentListOf(method) ?? (method.parent && argumentListOf(method.parent)));
  return method?.text === name && method.previousSibling && list?.text === "()"
    ? [method.previousSibling, method, list]
    : [];
}

/** The loop that repeats a mention of a variable declared outside it. */
export function loopRepeating(use: SyntaxNode): SyntaxNode | undefined {
  const loop = enclosing(enclosing(use, "block"), "for_expression", "while_expression", "loop_expression");
  const name = bindingOf(use)?.name;
  return loop && name && !contains(loop, name) ? loop : undefined;
}
