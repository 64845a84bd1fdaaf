/** What a closure takes from around it, and how. */

import { insertBefore, type Replacement, remove } from "../../rules/replacements.ts";
import { contains, enclosing, field, type SyntaxNode } from "../../syntax.ts";
import { bindingOf } from "../names.ts";
import { argumentListOf, isAssigned, mentionsOf, methodCalledOn, placeFrom } from "./variable-flow.ts";
import { listed } from "./wording.ts";

export const CLOSURE = "(closure_expression) @closure";

export function moveKeywordOf(closure: SyntaxNode | undefined): SyntaxNode | undefined {
  return closure?.children.find(({ type }) => type === "move");
}

/** Takes a closure's `move` away if it has one, and gives it one if not. */
export function togglingMove(closure: SyntaxNode): Replacement {
  const keyword = moveKeywordOf(closure);
  return keyword ? remove(keyword) : insertBefore(closure, "move ");
}

/** The outer variables that a closure mentions, each given by the name that declares it. */
export function capturesOf(closure: SyntaxNode): SyntaxNode[] {
  const names = enclosing(closure, "function_item")?.descendantsOfType("identifier") ?? [];
  return names
    .filter((name) => name.endIndex <= closure.startIndex && bindingOf(name)?.name.id === name.id)
    .filter((name) => mentionsOf(name).some((use) => contains(closure, use)));
}

export function isInMoveClosure(use: SyntaxNode): boolean {
  const closure = enclosing(use, "closure_expression");
  const isCapture = closure && capturesOf(closure).some((name) => mentionsOf(name).some(({ id }) => id === use.id));
  return isCapture === true && moveKeywordOf(closure) !== undefined;
}

/** The variable that a closure is stored in. */
export function holderOf({ parent }: SyntaxNode): SyntaxNode | undefined {
  const pattern = parent?.type === "let_declaration" ? field(parent, "pattern") : undefined;
  return pattern?.type === "identifier" ? pattern : undefined;
}

export function callsOf(name: SyntaxNode | undefined): SyntaxNode[] {
  return mentionsOf(name).filter((use) => argumentListOf(use));
}

export function isSpawned({ parent }: SyntaxNode): boolean {
  return parent?.type === "arguments" && parent.previousSibling?.text.split("::").at(-1) === "spawn";
}

/** Names a closure's captures in a sentence. */
export function capturesInWords(closure: SyntaxNode): string {
  return listed(capturesOf(closure)) || "what it uses";
}

/** Captures the `bound`, such as `Fn`, that is put on a closure. */
export const CALL_BOUND = "(function_type trait: (type_identifier) @bound)";

/** The name of the function whose parameter has this bound. */
export function takerOf(bound: SyntaxNode | undefined): SyntaxNode | undefined {
  const header = enclosing(bound, "parameters", "type_parameters", "where_clause");
  return header?.parent?.type === "function_item" ? field(header.parent, "name") : undefined;
}

/** The parameter that a bound is on, if the function has only that closure. */
export function parameterBoundBy(bound: SyntaxNode | undefined): SyntaxNode | undefined {
  const taker = takerOf(bound)?.parent;
  const names = field(taker, "parameters")?.namedChildren.flatMap((parameter) => field(parameter, "pattern") ?? []);
  const called = names?.filter((name) => callsOf(name).length > 0) ?? [];
  return called.length === 1 ? called[0] : undefined;
}

const CHANGING = /^(push(_\w+)?|pop(_\w+)?|insert|remove|clear|sort\w*|extend|retain|truncate)$/;

/** The captured variables that a closure plainly changes. */
export function changedCapturesOf(closure: SyntaxNode | undefined): SyntaxNode[] {
  if (closure?.type !== "closure_expression") return [];
  const changes = (use: SyntaxNode): boolean =>
    isAssigned(placeFrom(use)) || CHANGING.test(methodCalledOn(use)?.text ?? "");
  return capturesOf(closure).filter((name) => mentionsOf(name).some((use) => contains(closure, use) && changes(use)));
}
