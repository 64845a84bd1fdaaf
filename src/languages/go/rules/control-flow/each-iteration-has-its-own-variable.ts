import { insertBefore, remove, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, contains, field, type SyntaxNode } from "../../../syntax.ts";
import { functionAround, ownerName } from "../../lookups/function-bodies.ts";
import { RANGE_LOOP, valueVariable } from "../../lookups/range-loops.ts";
import { quoted } from "../../lookups/two-sides.ts";
import { isSequence, kindOf } from "../../lookups/value-kinds.ts";
import { visibleNamesake } from "../../lookups/variable-scopes.ts";
import { mentionsOf, UNINITIALISED } from "../../lookups/variable-uses.ts";
import { typeOf, underlying } from "../../names.ts";

/** The uses by which a closure or a pointer may keep a loop's variable past its iteration. */
function keepersOf(name: SyntaxNode, loop: SyntaxNode): SyntaxNode[] {
  return mentionsOf(name).filter(
    (use) =>
      contains(loop, use) &&
      (functionAround(use)?.id !== functionAround(loop)?.id || use.previousSibling?.type === "&"),
  );
}

function isKept(name: SyntaxNode, loop: SyntaxNode): boolean {
  return keepersOf(name, loop).length > 0;
}

function keeper(name: SyntaxNode, loop: SyntaxNode): string {
  const kinds = keepersOf(name, loop).map((use) => (use.previousSibling?.type === "&" ? "pointer" : "closure"));
  return `each ${[...new Set(kinds)].join(" and ")}`;
}

function deferredStep(loop: SyntaxNode): string {
  const defers = loop
    .descendantsOfType("defer_statement")
    .some((each) => functionAround(each)?.id === functionAround(loop)?.id);
  return defers
    ? ` The deferred calls wait until ${ownerName(loop)} returns, after the loop has ended, and run last to first.`
    : "";
}

function own(name: SyntaxNode, loop: SyntaxNode): string {
  return `The loop declares \`${name.text}\`, so each iteration has its own, and ${keeper(name, loop)} keeps that one.${deferredStep(loop)}`;
}

function shared(name: SyntaxNode, loop: SyntaxNode): string {
  const clause = loop.firstNamedChild;
  const condition = field(clause, "condition");
  const isCounter = condition && mentionsOf(name).some((use) => contains(condition, use));
  const runsOut =
    isCounter && loop.descendantsOfType(["break_statement", "return_statement", "goto_statement"]).length === 0;
  const last = runsOut ? ` The loop leaves it at the first value for which ${quoted(condition)} is false.` : "";
  return `\`${name.text}\` is declared outside the loop, so all iterations share it, and ${keeper(name, loop)} sees its latest value.${last}${deferredStep(loop)}`;
}

function canHoist(name: SyntaxNode, loop: SyntaxNode): boolean {
  return isKept(name, loop) && loop.parent?.type === "statement_list" && !visibleNamesake(name);
}

function hoistCounter({ loop, start, name }: Captures): Change | undefined {
  if (!loop || !start || !name || !canHoist(name, loop)) return undefined;
  return {
    replacements: [insertBefore(loop, `${start.text}\n`), remove(start)],
    before: own(name, loop),
    after: shared(name, loop),
  };
}

function hoistRangeVariable({ loop, variables, key, operand }: Captures): Change | undefined {
  const [value, operator] = [valueVariable(variables), variables?.nextSibling];
  const name = value ?? key;
  if (!loop || !name || !operator || (value && key?.text !== "_") || !canHoist(name, loop)) return undefined;
  const hasIndex = isSequence(operand) || kindOf(operand) === "int";
  const type = value ? field(underlying(typeOf(operand)), "element")?.text : hasIndex && "int";
  if (!type) return undefined;
  return {
    replacements: [insertBefore(loop, `var ${name.text} ${type}\n`), replace(operator, "=")],
    before: own(name, loop),
    after: shared(name, loop),
  };
}

function declareInLoop({ statement, name }: Captures): Change | undefined {
  const loop = statement?.nextNamedSibling;
  if (!statement || !name || loop?.type !== "for_statement" || !isKept(name, loop)) return undefined;
  const start = field(loop.firstNamedChild, "initializer") ?? loop.firstNamedChild;
  const operator = start?.children.find(({ type }) => type === "=");
  const assigned = field(start, "left")?.namedChildren.filter(({ text }) => text !== "_");
  if (!operator || assigned?.length !== 1 || assigned[0]?.text !== name.text) return undefined;
  if (!mentionsOf(name).every((use) => contains(loop, use))) return undefined;
  return {
    replacements: [remove(statement), replace(operator, ":=")],
    before: shared(name, loop),
    after: own(name, loop),
  };
}

function deferred(header: string): string {
  return `${header} {\ndefer func() { fmt.Println(i) }()\n}`;
}

export const rule: Rule = {
  title: "Each iteration has its own loop variable",
  text: "Since Go 1.22, a variable that a `for` statement declares with `:=` is a new one in each iteration. One that is declared before the loop is a single variable throughout.",
  link: "https://go.dev/ref/spec#For_clause",
  terms: ["loop variable", "iteration variable", "closure", "1.22", "loopvar"],
  edits: [
    {
      query:
        "(for_statement (for_clause initializer: (short_var_declaration left: (expression_list . (identifier) @name .)) @start)) @loop",
      expects: "other-output",
      change: hoistCounter,
      example: { code: deferred("for i := 0; i < 2; i++"), becomes: "for ; i < 2" },
    },
    {
      query: RANGE_LOOP,
      expects: "other-output",
      change: hoistRangeVariable,
      example: { code: deferred("for i := range 2"), becomes: "i = range" },
    },
    {
      query: UNINITIALISED,
      expects: "other-output",
      change: declareInLoop,
      example: { code: deferred("var i int\nfor i = range 2"), becomes: "i := range" },
    },
  ],
};
