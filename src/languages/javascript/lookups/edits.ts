/** Edits that look at every node of one type. A deeper query takes long to compile for this grammar. */

import { insertAfter, insertBefore, type Replacement, replace } from "../../rules/replacements.ts";
import type { Change, Edit, Expectation, Subject } from "../../rules/rule.ts";
import { contains, isOnLine, type SyntaxNode } from "../../syntax.ts";
import { nodesOf } from "../names.ts";
import { sentences } from "./wording.ts";

const REVERSE = { "other-output": "other-output", panics: "runs", fails: "compiles" } as const;

/** A spot that is in one of two forms, and why the program has its answer in each. */
export interface Sides {
  isFirst: boolean;
  /** They give it the other form. */
  replacements: Replacement[];
  first: string;
  second: string;
}

/** The change from the form that a spot is in to the other. */
export function acrossSides(sides: Sides | undefined): Change | undefined {
  if (!sides) return undefined;
  const { isFirst, replacements, first, second } = sides;
  return { replacements, before: isFirst ? first : second, after: isFirst ? second : first };
}

export function oneWay(
  type: string,
  expects: Expectation,
  changeAt: (node: SyntaxNode, subject: Subject) => Change | undefined,
  [code, becomes]: [code: string, becomes: string],
): Edit {
  return {
    query: `(${type}) @it`,
    expects,
    change: ({ it }, subject) => it && changeAt(it, subject),
    example: { code, becomes },
  };
}

/** `expects` is of the change from the first form to the second. The example's code is in the first. */
export function twoWays(
  type: string,
  expects: keyof typeof REVERSE,
  sidesAt: (node: SyntaxNode, subject: Subject) => Sides | undefined,
  [code, first, second]: [code: string, first: string, second: string],
): Edit[] {
  const from =
    (isFirst: boolean) =>
    (node: SyntaxNode, subject: Subject): Change | undefined => {
      const sides = sidesAt(node, subject);
      return sides?.isFirst === isFirst ? acrossSides(sides) : undefined;
    };
  return [
    oneWay(type, expects, from(true), [code, second]),
    oneWay(type, REVERSE[expects], from(false), [code.replace(first, second), first]),
  ];
}

/** The spot where one of two words stands, such as an operator or a method's name. */
export function wordAt(
  node: SyntaxNode | null | undefined,
  first: string,
  second: string,
): Pick<Sides, "isFirst" | "replacements"> | undefined {
  if (node?.text !== first && node?.text !== second) return undefined;
  return { isFirst: node.text === first, replacements: [replace(node, node.text === first ? second : first)] };
}

export function wrap(node: SyntaxNode, before: string, after = ")"): Replacement[] {
  return [insertBefore(node, before), insertAfter(node, after)];
}

export function isBlamed(node: SyntaxNode, { faults }: Subject): boolean {
  return faults.some(({ line }) => isOnLine(node, line));
}

/** In a program that catches errors, another output may come of a throw, which a sentence on sloppy scripts would deny. */
export function unlessCaught(edits: Edit[]): Edit[] {
  return edits.map((edit) => ({
    ...edit,
    change: (captures, subject) =>
      edit.expects === "other-output" && subject.root.descendantsOfType("catch_clause").length > 0
        ? undefined
        : edit.change(captures, subject),
  }));
}

/** For a rule whose sentences hold at any spot: a twin also tells of the spots that its change left alone. */
export function tellingAll(sidesAt: (node: SyntaxNode) => Sides | undefined): typeof sidesAt {
  return (node): Sides | undefined => {
    const sides = sidesAt(node);
    if (!sides) return undefined;
    const others = nodesOf(node.tree.rootNode, node.type).filter(
      (each) => !contains(each, node) && !contains(node, each),
    );
    const rest = others.map((each) => acrossSides(sidesAt(each))?.before);
    return sides.isFirst
      ? { ...sides, second: sentences(sides.second, ...rest) }
      : { ...sides, first: sentences(sides.first, ...rest) };
  };
}
