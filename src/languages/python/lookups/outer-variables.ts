/** Variables that a function assigns, and that a scope around it has too. */

import type { Replacement } from "../../rules/replacements.ts";
import { enclosing, type SyntaxNode } from "../../syntax.ts";
import { ownBindings, scopeOf, variablesIn } from "../names.ts";
import { ownNodes } from "../results.ts";
import { called, parameterName, parametersOf, statementsIn } from "./definitions.ts";
import { lineBefore, q, statementOf } from "./edits.ts";

export interface Shadowing {
  binding: SyntaxNode;
  /** What would make the assignment reach the outer variable. */
  keyword: "global" | "nonlocal";
}

export function shadowingsIn(definition: SyntaxNode): Shadowing[] {
  const parameters = parametersOf(definition).map(parameterName);
  const declared = ownNodes(definition, "global_statement", "nonlocal_statement").flatMap((each) => variablesIn(each));
  const around = (scope: SyntaxNode | undefined, name: string): boolean =>
    scope !== undefined &&
    (ownBindings(scope, name).length > 0 || around(enclosing(scope, "function_definition"), name));
  return ownBindings(definition).flatMap((binding): Shadowing[] => {
    const name = binding.text;
    if (parameters.includes(name) || declared.some(({ text }) => text === name)) return [];
    if (around(enclosing(definition, "function_definition"), name)) return [{ binding, keyword: "nonlocal" }];
    return ownBindings(definition.tree.rootNode, name).length > 0 ? [{ binding, keyword: "global" }] : [];
  });
}

export function declaring(definition: SyntaxNode, { binding, keyword }: Shadowing): Replacement[] {
  return statementsIn(definition)
    .slice(0, 1)
    .map((first) => lineBefore(first, `${keyword} ${binding.text}`));
}

export function reachesOut(definition: SyntaxNode, { binding, keyword }: Shadowing): string {
  const outer = keyword === "global" ? "the module's variable" : "the enclosing function's variable";
  return `${q(`${keyword} ${binding.text}`)} makes ${q(binding)} in ${called(definition)} ${outer}, so ${q(statementOf(binding))} changes that one, and no local is made.`;
}

/** What a `global` or `nonlocal` statement of one name does for its function. */
export function declaredBy(statement: SyntaxNode): Shadowing | undefined {
  const [binding] =
    statement.namedChildCount === 1 ? ownBindings(scopeOf(statement), statement.firstNamedChild?.text) : [];
  return binding && { binding, keyword: statement.type === "global_statement" ? "global" : "nonlocal" };
}
