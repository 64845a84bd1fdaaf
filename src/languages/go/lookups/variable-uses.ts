/** Where a variable is declared, mentioned and written. */
import { field, type SyntaxNode } from "../../syntax.ts";
import { assignedIn, declarationOf, rootName, usesOf } from "../names.ts";
import { callTaking, isFirstArgumentOf } from "./call-parts.ts";

/** Matches a statement that declares one variable with a value, as `@statement`, `@name` and `@value`. */
export const INITIALISED = `[
  (short_var_declaration left: (expression_list . (identifier) @name .) right: (expression_list . (_) @value .))
  (var_declaration (var_spec . name: (identifier) @name value: (expression_list . (_) @value .)))
] @statement`;

/** Matches `var name type`, as `@statement`, `@name` and `@type`. */
export const UNINITIALISED = "(var_declaration (var_spec . name: (identifier) @name . type: (_) @type .)) @statement";

/** Every mention of the variable that a name stands for, apart from its declaration. */
export function mentionsOf(name: SyntaxNode | null | undefined): SyntaxNode[] {
  const declaration = name?.type === "identifier" ? declarationOf(name) : undefined;
  return declaration ? usesOf(declaration) : [];
}

/** The places that are assigned to and start with a variable: `x`, `x.f`, `x[i]`. */
export function writesTo(name: SyntaxNode | null | undefined): SyntaxNode[] {
  if (!name) return [];
  const mentions = new Set(mentionsOf(name).map(({ id }) => id));
  return assignedIn(name.tree.rootNode).filter((place) => mentions.has(rootName(place)?.id ?? -1));
}

/** The writes to `x[i]`, or to a part of it. */
export function elementWritesTo(name: SyntaxNode | null | undefined): SyntaxNode[] {
  return writesTo(name).filter((place) => rootName(place)?.parent?.type === "index_expression");
}

export function isAppendedTo(name: SyntaxNode | null | undefined): boolean {
  return mentionsOf(name).some((use) => isFirstArgumentOf(use, "append"));
}

/** The other variables that are given the result of appending to a slice. */
export function forksOf(name: SyntaxNode | null | undefined): SyntaxNode[] {
  return mentionsOf(name)
    .flatMap((use) => (isFirstArgumentOf(use, "append") && callTaking(use)) || [])
    .flatMap((call) => holderOf(call) ?? [])
    .filter(({ text }) => text !== name?.text);
}

/** Matches `name = value`, as `@statement`, `@name` and `@value`. */
export const ASSIGNED = `(assignment_statement left: (expression_list . (identifier) @name .) operator: "="
  right: (expression_list . (_) @value .)) @statement`;

/** Whether an assignment to this name is the only one to a variable that is declared without a value. */
export function isOnlyValueOf(name: SyntaxNode | undefined): boolean {
  const { node } = declarationOf(name) ?? {};
  const whole = writesTo(name).filter(({ type }) => type === "identifier");
  return node?.type === "var_spec" && !field(node, "value") && whole.length === 1;
}

/** Whether a name is free to be given to a new variable within a node. */
export function isFreeIn(node: SyntaxNode, name: string): boolean {
  return node.descendantsOfType("identifier").every(({ text }) => text !== name);
}

/** The variable that an expression is the whole value of, in a declaration or an assignment of one. */
export function holderOf(value: SyntaxNode): SyntaxNode | undefined {
  const list = value.parent;
  if (list?.type !== "expression_list" || list.namedChildCount !== 1) return undefined;
  const holder = field(list.parent, "name") ?? field(list.parent, "left")?.firstNamedChild;
  return holder?.type === "identifier" && holder.id !== value.id ? holder : undefined;
}
