/** What every edit is made with. */

import { insertAfter, insertBefore, type Replacement, remove, replace } from "../../rules/replacements.ts";
import type { Change, Edit, Expectation, Subject } from "../../rules/rule.ts";
import { type Captures, contains, field, isOnLine, type SyntaxNode } from "../../syntax.ts";
import { doingOf, isPrinting, sliceOf } from "../dependence.ts";
import { BUILTINS } from "../names.ts";

type Word<Text, Start extends string = ""> = Text extends `${infer Letter}${infer Rest}`
  ? Uppercase<Letter> extends Lowercase<Letter>
    ? Start
    : Word<Rest, `${Start}${Letter}`>
  : Start;
/** The names of a query's captures. */
type Captured<Query> = Query extends `${string}@${infer Rest}` ? Word<Rest> | Captured<Rest> : never;
type Spot<Query> = Record<Captured<Query> | "root", SyntaxNode>;

/** Why the program that falls into a trap has its answer, and why the one that avoids it has. */
export interface Sides {
  trapped: string;
  safe: string;
}

export function avoiding(replacements: Replacement[], { trapped, safe }: Sides): Change {
  return { replacements, before: trapped, after: safe };
}

export function springing(replacements: Replacement[], { trapped, safe }: Sides): Change {
  return { replacements, before: safe, after: trapped };
}

/** A sentence on one spot can't explain an output that the spot has no part in. */
function bearsOnEveryPrint(spot: SyntaxNode): boolean {
  const statements = spot.tree.rootNode.namedChildren;
  const doings = statements.map(doingOf);
  const own = statements.findIndex((statement) => contains(statement, spot));
  const printers = doings.flatMap((_, at) => (isPrinting(doings, at) ? at : []));
  return (
    printers.length <= 1 ||
    printers.every((at) => sliceOf(doings, at, [own]).some((index) => sliceOf(doings, own).includes(index)))
  );
}

/** What a program does after the line that raises is the answer of its twin, and the sentence would not tell of it. */
function goesOnAfter(spot: SyntaxNode): boolean {
  const [own, ...later] = spot.tree.rootNode.namedChildren.filter((each) => each.endIndex > spot.startIndex);
  const isPlain = own?.type === "expression_statement" && contains(own, spot);
  return isPlain && later.some((each) => !each.text.startsWith("print("));
}

/** A rule would take the program's own `all` or `sorted` for Python's. */
function redefinesBuiltin(root: SyntaxNode): boolean {
  return root.namedChildren.some((each) => BUILTINS.includes(field(each, "name")?.text ?? ""));
}

/** Steps of a notebook that were put together may define a name twice, and a sentence would not say which it means. */
function definesTwice(root: SyntaxNode): boolean {
  const names = root.namedChildren.flatMap(
    (each) => (each.type.endsWith("_definition") && field(each, "name")?.text) || [],
  );
  return new Set(names).size < names.length;
}

/** An error that ends the program from inside a `try` has also got past its handlers, which the learner must be told. */
function withHandlers(made: Change, spot: SyntaxNode, expects: "runs" | "panics"): Change | undefined {
  const handlers = spot.tree.rootNode.descendantsOfType("except_clause").filter(({ parent }) => {
    const body = field(parent, "body");
    return body && contains(body, spot);
  });
  if (handlers.length === 0) return made;
  if (handlers.some((each) => each.descendantsOfType("raise_statement").length > 0)) return undefined;
  const side = expects === "runs" ? "before" : "after";
  const missed = `The error is not of a class that ${handlers.map((each) => q(each)).join(" or ")} catches.`;
  return { ...made, [side]: `${made[side]} ${missed}` };
}

/**
 * An edit whose query captures its spot as `@it`, and every capture in each match. One that mends an error is tried
 * only on the line of that error. The example is a program and a piece of its twin.
 */
export function edit<Query extends string>(
  expects: Expectation,
  query: Query,
  [code, becomes]: [string, string],
  change: (spot: Spot<Query>) => Change | undefined,
): Edit {
  const changeAt = (captures: Captures, { root, faults }: Subject): Change | undefined => {
    const { it } = captures;
    const isMending = expects === "runs" || expects === "compiles";
    if (
      !it ||
      redefinesBuiltin(root) ||
      definesTwice(root) ||
      (isMending && !faults.some(({ line }) => isOnLine(it, line)))
    )
      return undefined;
    if (expects === "runs" && goesOnAfter(it)) return undefined;
    const made = change({ ...captures, root } as Spot<Query>);
    if (made && (expects === "runs" || expects === "panics")) return withHandlers(made, it, expects);
    return made && (expects !== "other-output" || bearsOnEveryPrint(it)) ? made : undefined;
  };
  return { query, expects, change: changeAt, example: { code, becomes } };
}

/** Code in backticks. Of a statement with a body, only its first line. */
export function q(code: SyntaxNode | string | undefined): string {
  const text = (typeof code === "string" ? code : code?.text) ?? "";
  const line = text.replace(/:\n[\s\S]*/, "").replace(/([([{])\n\s*|,?\n\s*([)\]}])/g, "$1$2");
  return `\`${line.replace(/\n\s*/g, " ").replaceAll("`", "'")}\``;
}

export function marginOf(node: SyntaxNode): string {
  return " ".repeat(statementOf(node).startPosition.column);
}

export function statementOf(node: SyntaxNode): SyntaxNode {
  return !node.parent || ["module", "block"].includes(node.parent.type) ? node : statementOf(node.parent);
}

/** Lines to stand where a node's statement does, indented as it is. */
export function linesAt(node: SyntaxNode, ...lines: string[]): string {
  return lines.join(`\n${marginOf(node)}`);
}

export function lineBefore(node: SyntaxNode, ...lines: string[]): Replacement {
  return insertBefore(statementOf(node), linesAt(node, ...lines, ""));
}

export function lineAfter(node: SyntaxNode, ...lines: string[]): Replacement {
  return insertAfter(statementOf(node), linesAt(node, "", ...lines));
}

/** A body can't be empty. */
export function removeStatement(node: SyntaxNode): Replacement {
  const statement = statementOf(node);
  return statement.parent?.namedChildCount === 1 ? replace(statement, "pass") : remove(statement);
}

/** A block's text, one level further out. */
export function outdented(block: SyntaxNode): string {
  return block.text.replaceAll("\n    ", "\n");
}

/** An expression as the operand of an attribute, a subscript or an operator. */
export function asOperand({ type, text }: SyntaxNode): string {
  return /operator|lambda|conditional|await/.test(type) ? `(${text})` : text;
}

export function wrap(node: SyntaxNode, callee: string): Replacement {
  return replace(node, node.type === "generator_expression" ? `${callee}${node.text}` : `${callee}(${node.text})`);
}

/** One spot's sentences among those on other spots, in the order of the program, since a later change may undo an earlier. */
export function amongOthers(own: Sides, spot: SyntaxNode, others: [SyntaxNode, string | undefined][]): Sides {
  const told = (side: keyof Sides): string =>
    [[spot, own[side]] as const, ...others]
      .sort(([a], [b]) => a.startIndex - b.startIndex)
      .flatMap(([, text]) => text ?? [])
      .join(" ");
  return { trapped: told("trapped"), safe: told("safe") };
}
