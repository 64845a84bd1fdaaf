/** Reads and adds the `mut` of a variable or a reference. */
import { insertBefore, type Replacement } from "../../rules/replacements.ts";
import type { SyntaxNode } from "../../syntax.ts";
import { bindingOf } from "../names.ts";

export function isMutable(node: SyntaxNode | null | undefined): boolean {
  return node?.children.some(({ type }) => type === "mutable_specifier") === true;
}

/** What it takes for a variable to be declared `mut`: nothing, if it already is. */
export function declaringMut(name: SyntaxNode | undefined): Replacement[] {
  const declared = bindingOf(name)?.name;
  return declared && !isMutable(declared.parent) ? [insertBefore(declared, "mut ")] : [];
}

/** Captures the `keyword` and `name` of a variable that is declared `mut`. */
export const MUT_VARIABLE = `[
  (let_declaration (mutable_specifier) @keyword pattern: (identifier) @name)
  (parameter (mutable_specifier) @keyword pattern: (identifier) @name)
  (mut_pattern (mutable_specifier) @keyword (identifier) @name)]`;

/** The messages for changing a variable that is not `mut`. */
export const NOT_MUT = /not declared as mutable|immutable (variable|argument)/;
