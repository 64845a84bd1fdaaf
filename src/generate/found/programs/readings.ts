import { isRejection, type Rejection } from "../left-out.ts";
import { MARKS_ERROR } from "../read/cue-words.ts";
import { accidentIn } from "./accidents.ts";
import { completed } from "./borrowed-declarations.ts";
import { withCaller } from "./caller.ts";
import { remarksOf, withoutComments } from "./commented-lines.ts";
import { lengthOf, tooLong } from "./fairness.ts";
import { blamedText, type Found, failsToCompile, type Result, squeezed } from "./found.ts";
import { blamedStatements, shortened, without, withoutItsFix } from "./single-errors.ts";
import type { Trial } from "./trial.ts";

const MOST_ERRORS = 6;
/** A failure of more lines than this is cut down, if it can be. */
const SHORT = 14;

/** The program for some code of a block. It is changed only as far as the compiler shows that it must be. */
export async function wholeProgram(code: string, origin: Found["origin"], trial: Trial): Promise<Found | Rejection> {
  const { block } = trial;
  const sketch = block.reader.sketch(withoutComments(code, block.reader));
  const called = withCaller(sketch, block);
  const first = await completed(called ?? sketch, trial);
  // The call may be what fails, and it is not the document's.
  const isCallInDoubt = called && (isRejection(first.result) || failsToCompile(first.result));
  const { result, borrowed } = isCallInDoubt ? await completed(sketch, trial) : first;
  if (isRejection(result)) return result;
  const main = block.language.hasMain && !sketch.entry;
  const found: Found = { ...result, block, origin, added: { main, declarations: borrowed } };
  if (failsToCompile(result) || borrowed.length > 0) return found;
  // Snippets leave variables unused, and those were quieted. But that may be the very point.
  const unquieted = await trial.ofSketch(called ?? sketch, true);
  if (isRejection(unquieted) || !failsToCompile(unquieted)) return found;
  const strict = withRemark({ ...found, ...unquieted }, code);
  return accidentIn(strict, code) ? found : strict;
}

export function withRemark(found: Found, code: string): Found {
  const remarks = remarksOf(code, found.block.reader);
  return {
    ...found,
    remark: blamedText(found)
      .map((line) => remarks.get(squeezed(line).join()))
      .find(Boolean),
  };
}

/** A list of failing lines becomes a program for each, and a line that is marked as failing gives one without it. */
export async function oneErrorEach(found: Found, code: string, trial: Trial): Promise<Found[]> {
  const { block } = found;
  const blamed = blamedStatements(found, block);
  const isList = blamed.length > 1 && !block.span.isAsked && (found.remark !== undefined || !found.rule);
  const cuts = isList ? blamed.slice(0, MOST_ERRORS).map((kept) => blamed.filter((other) => other !== kept)) : [];
  const singles = (await Promise.all(cuts.map((cut) => without(cut, found, trial)))).flatMap((result) =>
    result && failsToCompile(result) && blamedStatements(result, block).length === 1 ? result : [],
  );
  const origin = found.origin === "written" ? "one-error" : found.origin;
  const failures = singles.length > 0 ? singles.map((result): Found => ({ ...found, ...result, origin })) : [found];
  const programs: Found[] = [];
  for (const failure of failures.map((each) => withRemark(each, code))) {
    const isShort = (text: string): boolean => lengthOf(text, block) <= SHORT;
    const isKept =
      (isShort(failure.program.code) && singles.length === 0) ||
      (block.span.isAsked && !tooLong(failure.program.code, block));
    const short: Result = isKept || accidentIn(failure, code) ? failure : await shortened(failure, trial, isShort);
    const isShownFailing = failure.remark !== undefined || failure.origin === "uncommented";
    programs.push({ ...failure, ...(isShownFailing ? await withoutItsFix(short, trial) : short) });
    // Without its commented-out lines, a block is as it was written, unless it has been shortened.
    const isMarked = failure.origin === "uncommented" ? short !== failure : MARKS_ERROR.test(failure.remark ?? "");
    const rest =
      isMarked && !accidentIn(failure, code) && (await without(blamedStatements(short, block), short, trial));
    if (rest && !failsToCompile(rest)) {
      programs.push({ ...found, ...rest, unaskable: rest.unaskable, origin: "no-errors", remark: undefined });
    }
  }
  return programs;
}
