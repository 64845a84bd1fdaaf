/**
 * WebAssembly has one thread and no preemption, so goroutines change places only at the steps that varied runs put in.
 * A race that needs a change anywhere else would never show.
 */
import { enclosing, field, type SyntaxNode } from "../../syntax.ts";
import { declaredNames } from "../imports.ts";
import { isSplitByStep } from "../steps.ts";

/** Packages whose values may be shared by goroutines, or that have none but UNGUARDED_TYPE. */
const SHARABLE =
  /^(bytes|cmp|context|errors|fmt|io|iter|log|maps|math|os|reflect|runtime|slices|sort|strconv|strings|sync(\/atomic)?|time|unicode(\/\w+)?)$/;
const UNGUARDED_TYPE = /^(bytes|strings)\s*\.\s*(New)?(Buffer(String)?|Builder|Reader)$/;
const FUNCTIONS = ["function_declaration", "method_declaration", "func_literal"];

/** Whether this is a variable that only its own call of a function can reach. */
function isPrivate(target: SyntaxNode): boolean {
  const owner = enclosing(target, ...FUNCTIONS);
  const body = field(owner, "body");
  if (target.type !== "identifier" || !owner || !body) return false;
  const mentions = (node: SyntaxNode): boolean =>
    node.descendantsOfType("identifier").some(({ text }) => text === target.text);
  const addresses = body.descendantsOfType("unary_expression").filter((node) => field(node, "operator")?.text === "&");
  const isLent = [...body.descendantsOfType("func_literal"), ...addresses].some(mentions);
  return declaredNames(owner).has(target.text) && !isLent;
}

/** What a statement both reads and writes. */
function updatedBy(statement: SyntaxNode): SyntaxNode[] {
  if (statement.type !== "assignment_statement") return statement.namedChildren;
  const targets = field(statement, "left")?.namedChildren ?? [];
  if (field(statement, "operator")?.text !== "=") return targets;
  const read = field(statement, "right")?.descendantsOfType(targets.map(({ type }) => type)) ?? [];
  return targets.filter((target) => read.some(({ text }) => text === target.text));
}

/** For a file of a program that starts goroutines: where one could hide, as a clause that follows "it". */
export function unseenRaceIn(root: SyntaxNode, standardImports: string[]): string | undefined {
  const shared =
    standardImports.find((path) => !SHARABLE.test(path)) ??
    root.descendantsOfType(["selector_expression", "qualified_type"]).find(({ text }) => UNGUARDED_TYPE.test(text))
      ?.text;
  if (shared) return `starts goroutines, and one thread can't show a race inside ${shared}`;
  const update = root
    .descendantsOfType(["inc_statement", "dec_statement", "assignment_statement"])
    .filter((statement) => statement.parent?.type === "statement_list" && !isSplitByStep(statement))
    .find((statement) => !updatedBy(statement).every(isPrivate));
  return update && `starts goroutines, and one thread can't show a race inside \`${update.text.split("\n")[0]}\``;
}
