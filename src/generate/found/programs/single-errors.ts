/** Cuts a failing program down to one thing to get right. Every cut is judged again. */
import { type Fault, faultsOf } from "../../../languages/language.ts";
import { type Replacement, remove, withReplacements } from "../../../languages/rules/replacements.ts";
import { piecesOf } from "../../../languages/sketch.ts";
import { isOnLine, type SyntaxNode } from "../../../languages/syntax.ts";
import { isRejection } from "../left-out.ts";
import type { Block } from "../read/blocks.ts";
import { areMuchAlike, coverage, tokensOf } from "../similarity.ts";
import { blamedText, errorCodes, type Result } from "./found.ts";
import { type Breadth, sliceOf } from "./slices.ts";
import type { Trial } from "./trial.ts";

/** The innermost statement or declaration that holds a line. */
function statementAt(node: SyntaxNode, line: number, lists: string[]): SyntaxNode | undefined {
  const child = node.namedChildren.find((each) => isOnLine(each, line));
  if (!child) return undefined;
  const isItem = lists.includes(node.type) && (node.type !== child.type || !lists.includes(child.type));
  const isOneLine = child.startPosition.row === child.endPosition.row;
  return (isItem && isOneLine ? child : statementAt(child, line, lists)) ?? (isItem ? child : undefined);
}

/** For each statement that the compiler blames, the way to take it out. */
export function blamedStatements(
  { program, diagnosis }: Result,
  { reader, language }: Block,
  faults: Fault[] = faultsOf(diagnosis),
): Replacement[] {
  const removals = reader.parse(program.code, (root) =>
    root.hasError
      ? []
      : faults.flatMap(({ line }) => {
          const statement = statementAt(root, line, language.nodeTypes.lists);
          return statement ? remove(statement) : [];
        }),
  );
  return removals.filter(({ from }, index) => removals.findIndex((other) => other.from === from) === index);
}

/** A program less some statements, and less those that used a name which they declared. */
export async function without(removals: Replacement[], from: Result, trial: Trial): Promise<Result | undefined> {
  const { block } = trial;
  const code = withReplacements(from.program.code, removals);
  const result = code === undefined ? undefined : await trial.ofSketch(block.reader.sketch(code));
  if (!result || isRejection(result)) return undefined;
  if (result.program.code.length >= from.program.code.length) return result;
  const known = faultsOf(from.diagnosis).map(({ message }) => message);
  const orphans = faultsOf(result.diagnosis).filter(
    (fault) => block.language.kindOfError(fault) === "undefined" && !known.includes(fault.message),
  );
  const more = blamedStatements(result, block, orphans);
  return more.length > 0 ? without(more, result, trial) : result;
}

/** Documents put the right form of a line next to the wrong one, which would give the answer away. */
export async function withoutItsFix(failure: Result, trial: Trial): Promise<Result> {
  const [fault, ...others] = faultsOf(failure.diagnosis);
  const lines = failure.program.code.split("\n");
  if (!fault || others.length > 0) return failure;
  const own = tokensOf(lines[fault.line - 1] ?? "");
  const line = [fault.line + 1, fault.line - 1].find((at) => {
    const text = lines[at - 1] ?? "";
    return (
      areMuchAlike(text, lines[fault.line - 1] ?? "") &&
      coverage(own, tokensOf(text)) === 1 &&
      tokensOf(text).size > own.size
    );
  });
  const rest = line && (await without(blamedStatements(failure, trial.block, [{ ...fault, line }]), failure, trial));
  return rest &&
    faultsOf(rest.diagnosis)
      .map(({ message }) => message)
      .join() === fault.message
    ? rest
    : failure;
}

/** A failure less what has nothing to do with its error: first what shares no name with it, then all that it can spare. */
export async function shortened(
  failure: Result,
  trial: Trial,
  isShortEnough: (code: string) => boolean,
): Promise<Result> {
  const sketch = trial.block.reader.sketch(failure.program.code);
  const blamed = blamedText(failure);
  const seeds = piecesOf(sketch).filter(({ text }) => text.split("\n").some((line) => blamed.includes(line.trim())));
  let shortest = failure;
  for (const breadth of ["sharers", "needed"] satisfies Breadth[]) {
    const result = await trial.ofSketch(sliceOf(sketch, seeds, breadth));
    if (
      isRejection(result) ||
      errorCodes(result) !== errorCodes(failure) ||
      blamedText(result).join() !== blamed.join()
    )
      continue;
    shortest = result;
    if (isShortEnough(result.program.code)) break;
  }
  return shortest;
}
