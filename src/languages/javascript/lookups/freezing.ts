import type { SyntaxNode } from "../../syntax.ts";
import { argumentsOf, nameOf } from "./calls.ts";
import { type Mutation, mutationsOf } from "./values.ts";

/** The variable that a call such as `Object.freeze` locks, and the later changes to it. */
export function lockedBy(call: SyntaxNode): { name: string; mutations: Mutation[] } | undefined {
  const [value] = argumentsOf(call);
  const name = value?.type === "identifier" ? value.text : nameOf(call);
  if (!name) return undefined;
  return {
    name,
    mutations: mutationsOf(call.tree.rootNode, name).filter(({ node }) => node.startIndex > call.startIndex),
  };
}
