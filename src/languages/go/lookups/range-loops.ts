/** Matches a `range` loop that declares variables, as `@loop`, `@clause`, `@variables`, `@key`, `@operand`, `@body`. */
import type { SyntaxNode } from "../../syntax.ts";

export const RANGE_LOOP = `(for_statement
  (range_clause left: (expression_list . (identifier) @key) @variables ":=" right: (_) @operand) @clause
  body: (_) @body) @loop`;

/** The second variable of a `range` clause, unless it is blank. */
export function valueVariable(variables: SyntaxNode | undefined): SyntaxNode | undefined {
  const value = variables?.namedChildren[1];
  return value?.text === "_" ? undefined : value;
}
