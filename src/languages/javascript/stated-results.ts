/** Documents show a value in a comment, as `1 + "2"; // => "12"`. Each such line becomes a program that prints it. */

import type { Example } from "../language.ts";
import { insertAfter, insertBefore, withReplacements } from "../rules/replacements.ts";
import type { Piece } from "../sketch.ts";
import { field, type Parse, type SyntaxNode } from "../syntax.ts";
import { STANDARD } from "./globals.ts";
import { PRINTING } from "./hazards.ts";
import { argumentsOf, calleeOf, hasKeyword } from "./lookups/calls.ts";
import { bare, baseOf } from "./lookups/values.ts";
import { bindingOf, nodesOf } from "./names.ts";
import { joined, pieceOf, statementsOf } from "./sketch.ts";

const ARROW = /^(?:[=-]+>|[→⇒>]|(?:logs|prints|returns|(?:expected )?outputs?|result)\b:?)\s*/i;
const PRIMITIVE = /^(?:-?\d[\d.]*(?:e[+-]?\d+)?n?|"[^"]*"|'[^']*'|true|false|null|undefined|NaN|-?Infinity)(?![\w'])/;
const THROWN = /^(?:❌ |uncaught |throws (?:an? )?)?(?:Type|Reference|Range)Error\b/i;
const EFFECTS = ["assignment_expression", "augmented_assignment_expression", "update_expression"];
const CALLS = ["call_expression", "new_expression", "await_expression", "yield_expression"];

const COMPARISON = /^(?:[=!]==?|[<>]=?|in|instanceof|!)$/;
const PATCHERS = /^(?:Object|Reflect)\.(?:assign|definePropert(?:y|ies)|setPrototypeOf|set|freeze|seal)$/;
/** The language calls these itself, so no code need name them. */
const HOOKS = ["toString", "valueOf", "toJSON", "then"];

type Stated = Pick<Example, "output" | "crashes">;

/** What a comment says that its statement gives. Only a lone primitive is taken for a claim that could be wrong. */
export function statedIn(comment: string): Stated | undefined {
  const text = comment.replace(/^\/[/*]\s*|\s*\*\/$/g, "").trim();
  const value = text.replace(ARROW, "");
  if (THROWN.test(value)) return { crashes: true };
  const literal = PRIMITIVE.exec(value)?.[0];
  // "1. Make an object" and "2 items" are prose.
  const isValue = literal
    ? !/^\d+\.$/.test(literal) && !/^ \p{L}/u.test(value.slice(literal.length))
    : /^(\[.*\]|\{.*\})/.test(value);
  if (!isValue && (value === text || /^SyntaxError/.test(value))) return undefined;
  const isClaim = literal === value && /^["']?-?[\p{L}\p{N}][^\\]*$/u.test(value);
  return { output: isClaim ? value.replace(/^["'](.*)["']$/, "$1") : undefined };
}

function statedOf(statement: SyntaxNode): Stated | undefined {
  // Where a semicolon is left out, the grammar takes the comment into the statement.
  const comment = statement.lastChild?.type === "comment" ? statement.lastChild : statement.nextSibling;
  if (statement.type !== "expression_statement" || comment?.type !== "comment") return undefined;
  const distance = comment.startPosition.row - statement.endPosition.row;
  return distance <= 1 ? statedIn(comment.text) : undefined;
}

function hasEffects(node: SyntaxNode): boolean {
  const isPrint = (each: SyntaxNode): boolean =>
    each.type === "call_expression" && /^console\./.test(field(each, "function")?.text ?? "");
  return (
    nodesOf(node, ...EFFECTS, ...CALLS).some((each) => !isPrint(each)) || node.descendantsOfType("delete").length > 0
  );
}

/** Whether a statement's expression is there for its value, and not for what it does or prints. */
function isShown(statement: SyntaxNode, program: string): boolean {
  const expression = statement.firstNamedChild;
  if (!expression || EFFECTS.includes(expression.type) || PRINTING.test(expression.text)) return false;
  return !(hasEffects(expression) && PRINTING.test(program));
}

function printed(expression: SyntaxNode): string {
  return `console.log(${expression.type === "sequence_expression" ? `(${expression.text})` : expression.text});`;
}

/** A statement's text, printing the values that comments show inside it. */
function withInnerResults(statement: SyntaxNode): string {
  const inner = nodesOf(statement, "expression_statement").flatMap((each) =>
    each.id !== statement.id && !hasEffects(each) && !PRINTING.test(each.text) && statedOf(each)
      ? (each.firstNamedChild ?? [])
      : [],
  );
  const edits = inner.flatMap((each) => [insertBefore(each, "console.log("), insertAfter(each, ")")]);
  const shifted = edits.map(({ from, to, text }) => ({
    from: from - statement.startIndex,
    to: to - statement.startIndex,
    text,
  }));
  return withReplacements(statement.text, shifted) ?? statement.text;
}

interface Step extends Piece {
  node: SyntaxNode;
  stated?: Stated;
  patches: ReturnType<typeof patchedKeys>;
}

/** The keys that some code changes in standard objects, such as `Array.prototype`. Undefined stands for any key. */
function patchedKeys(node: SyntaxNode): (string | undefined)[] {
  const isStandard = (object: SyntaxNode | undefined): boolean =>
    object !== undefined && STANDARD.has(baseOf(object).text) && !bindingOf(baseOf(object));
  return nodesOf(node, ...EFFECTS, "unary_expression", "call_expression").flatMap((each) => {
    if (each.type === "call_expression") {
      const [object, key] = argumentsOf(each);
      if (!PATCHERS.test(calleeOf(each)) || !isStandard(object)) return [];
      return [key?.type === "string" ? key.text.slice(1, -1) : undefined];
    }
    if (each.type === "unary_expression" && !hasKeyword(each, "delete")) return [];
    const place = field(each, "left") ?? field(each, "argument");
    return isStandard(field(place, "object")) ? [field(place, "property")?.text] : [];
  });
}

/** Whether a step may meet what another did to a standard object, which it can do without naming that object. */
function meetsPatch({ node, members, uses }: Step, { patches }: Step): boolean {
  if (patches.length === 0) return false;
  const named = [...HOOKS, ...members, ...uses, ...nodesOf(node, "string_fragment").map(({ text }) => text)];
  const listsKeys = nodesOf(node, "for_in_statement").some((loop) => hasKeyword(loop, "in"));
  return patches.some((key) => key === undefined || listsKeys || named.includes(key));
}

/** The steps that one needs, and itself, in order: what declares its names, and what came before it and may change them. */
function neededBy(target: Step, steps: Step[]): Step[] {
  const kept = new Set([target]);
  const isEarlier = (step: Step): boolean => step.node.startIndex < target.node.startIndex;
  const isDeclared = (name: string): boolean => steps.some(({ declares }) => declares.includes(name));
  for (const step of kept) {
    const names = [...step.uses, ...step.declares];
    for (const other of steps) {
      const declared = other.declares.filter((name) => names.includes(name));
      const isHoisted = declared.some((name) => !steps.some((each) => isEarlier(each) && each.declares.includes(name)));
      const [expression] = other.node.namedChildren;
      const assigned = EFFECTS.includes(expression?.type ?? "") ? field(expression, "left") : undefined;
      const isPatch =
        meetsPatch(step, other) ||
        step.members.includes(field(assigned, "property")?.text ?? "") ||
        names.includes(assigned?.text ?? "");
      const isUser = other.uses.some((name) => names.includes(name) && isDeclared(name)) && hasEffects(other.node);
      const mayChange =
        (isPatch || (isUser && !other.node.type.endsWith("function_declaration"))) && !other.stated?.crashes;
      if (isEarlier(other) ? declared.length > 0 || mayChange : isHoisted) kept.add(other);
    }
  }
  return steps.filter((step) => kept.has(step));
}

/** An earlier line that showed a value, less its printing. */
function quietly({ node, stated }: Step): string {
  const call = node.firstNamedChild;
  const [only, ...others] = field(call, "arguments")?.namedChildren ?? [];
  const isPrint = field(call, "function")?.text === "console.log";
  return stated && isPrint && only && others.length === 0 && !only.text.startsWith("{")
    ? `${only.text};`
    : withInnerResults(node);
}

/** Whether nothing that was left out of a program, or that stands in another block, could have changed its result. */
function isSelfContained(needed: Step[], steps: Step[]): boolean {
  const declared = needed.flatMap(({ declares }) => declares);
  const names = needed.flatMap(({ uses }) => uses);
  if (names.some((name) => !declared.includes(name) && (!STANDARD.has(name) || name === "globalThis"))) return false;
  const end = needed.at(-1)?.node.startIndex ?? 0;
  const isDropped = (step: Step): boolean => !needed.includes(step) && step.node.startIndex < end;
  if (steps.some((step) => isDropped(step) && step.patches.length > 0)) return false;
  return (
    declared.length === 0 ||
    !steps.some((step) => isDropped(step) && !step.stated && step.declares.length === 0 && hasEffects(step.node))
  );
}

/** Documents write `n = 1` for `let n = 1`, which would give a module another answer for no good reason. */
function standsForDeclaration(step: Step, needed: Step[]): boolean {
  const [expression] = step.node.namedChildren;
  const name = expression?.type === "assignment_expression" ? field(expression, "left") : undefined;
  if (name?.type !== "identifier" || bindingOf(name) || STANDARD.has(name.text)) return false;
  const isOfGlobals = needed.some(({ text }) => /\b(delete|globalThis|this)\b/.test(text));
  return !isOfGlobals && needed.find(({ uses }) => uses.includes(name.text)) === step;
}

/** Beside a comparison, any value but `true` or `false` is that of an operand. */
function claimOf({ node, stated }: Step): string | undefined {
  const expression = node.firstNamedChild;
  const value = calleeOf(expression) === "console.log" ? argumentsOf(expression)[0] : expression;
  const isComparison = COMPARISON.test(field(value && bare(value), "operator")?.text ?? "");
  return isComparison && !/^(true|false)\b/.test(stated?.output ?? "") ? undefined : stated?.output;
}

function exampleOf(target: Step, steps: Step[]): Example {
  const { node, stated } = target;
  const needed = neededBy(target, steps);
  const others = needed
    .filter((step) => step !== target)
    .map((step) => (standsForDeclaration(step, needed) ? "let " : "") + quietly(step));
  const expression = node.firstNamedChild;
  const isWrapped = expression && isShown(node, others.join("\n"));
  const own = isWrapped ? printed(expression) : withInnerResults(node);
  // A comment beside a call or an assignment may tell what became of a variable.
  const isSure = field(expression, "function")?.text === "console.log" || (isWrapped && !hasEffects(node));
  const code = joined(others.toSpliced(needed.indexOf(target), 0, own));
  return {
    code,
    isPart: steps.some((step) => step.stated && step !== target),
    row: node.startPosition.row,
    crashes: stated?.crashes,
    output: isSure && isSelfContained(needed, steps) && !PRINTING.test(others.join()) ? claimOf(target) : undefined,
  };
}

/** Whether a statement is an expression that gives a value, as far as the block shows. */
function givesValue(statement: SyntaxNode, isLast: boolean): boolean {
  const expression = statement.type === "expression_statement" && isShown(statement, "") && statement.firstNamedChild;
  if (!expression || /^.use strict/.test(expression.text) || hasKeyword(expression, "delete")) return false;
  const callee = bindingOf(field(expression, "function"))?.owner;
  if (!callee) return isLast || !hasEffects(statement);
  const returns = nodesOf(callee, "return_statement").some((each) => each.namedChildCount > 0);
  return returns || nodesOf(callee, "arrow_function").length > 0;
}

/** A block that prints nothing and ends in expressions is asking for their values. */
function withLastValues(steps: Step[], code: string): Example[] | undefined {
  const start = steps.findLastIndex(({ node }, index) => !givesValue(node, index === steps.length - 1)) + 1;
  if (start === steps.length || PRINTING.test(code)) return undefined;
  const texts = steps.map(({ node, text }, index) => (index < start ? text : printed(node.firstNamedChild ?? node)));
  return [{ code: joined(texts), row: 0 }];
}

/** With `guesses`, expressions at the end are printed even if no comment shows their values. */
export function examplesIn(code: string, parse: Parse, guesses: boolean): Example[] | undefined {
  return parse(code, (root) => {
    if (root.hasError) return undefined;
    const steps = statementsOf(root).map(
      (node): Step => ({ ...pieceOf(node), node, stated: statedOf(node), patches: patchedKeys(node) }),
    );
    const targets = steps.filter(
      ({ stated, node }, index) => stated && steps[index + 1]?.node.startPosition.row !== node.startPosition.row,
    );
    // The order of what is printed later is the point, so such a program stays whole.
    const isDeferred =
      /\b(setTimeout|setImmediate|nextTick|queueMicrotask|then|await)\b/.test(code) && PRINTING.test(code);
    if (targets.length > 0 && !isDeferred) return targets.map((target) => exampleOf(target, steps));
    const texts = steps.map(({ node }) => withInnerResults(node));
    if (texts.some((text, index) => text !== steps[index]?.node.text)) return [{ code: joined(texts), row: 0 }];
    return guesses ? withLastValues(steps, code) : undefined;
  });
}
