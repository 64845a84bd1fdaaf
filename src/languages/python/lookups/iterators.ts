/** Expressions whose value is used up by being read. */

import { type Replacement, replace } from "../../rules/replacements.ts";
import type { SyntaxNode } from "../../syntax.ts";
import { readsIn, scopeOf } from "../names.ts";
import { calleeOf } from "../results.ts";
import { definitionOf, isGenerator } from "./definitions.ts";
import { q, wrap } from "./edits.ts";
import { callAround, isAfter } from "./values.ts";

const ONE_SHOT = ["map", "filter", "zip", "enumerate", "reversed", "iter"];

/** What a sentence calls the iterator that an expression makes. Undefined if it makes none. */
export function iteratorMadeBy(node: SyntaxNode | undefined): string | undefined {
  if (node?.type === "generator_expression" || isGenerator(definitionOf(node))) return "a generator";
  const name = calleeOf(node);
  return name && ONE_SHOT.includes(name) ? `the iterator that ${q(name)} returns` : undefined;
}

/** The later uses of a variable that go through its items. */
export function passesOver(name: SyntaxNode): SyntaxNode[] {
  const isPass = (use: SyntaxNode): boolean =>
    ["for_statement", "for_in_clause", "comparison_operator", "list_splat"].includes(use.parent?.type ?? "") ||
    ["list", "tuple", "set", "dict", "sum", "max", "min", "sorted", "join", "any", "all"].includes(
      calleeOf(callAround(use)) ?? "",
    );
  return readsIn(scopeOf(name), name.text).filter((use) => isAfter(use, name) && isPass(use));
}

/** The code of such a use, for a sentence. */
export function passAt(use: SyntaxNode | undefined): string {
  return q((use && callAround(use)) ?? use?.parent ?? undefined);
}

/** The expression as one that makes a list. */
export function asList(node: SyntaxNode): Replacement {
  return node.type === "generator_expression" ? replace(node, `[${node.text.slice(1, -1)}]`) : wrap(node, "list");
}
