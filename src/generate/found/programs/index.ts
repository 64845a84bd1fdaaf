/** The second step: blocks become whole programs, each with its outcome and a record of what was added to it. */
import { describeOutcome } from "../../../deck/outcome.ts";
import type { Judge } from "../../../languages/judge.ts";
import { faultsOf } from "../../../languages/language.ts";
import type { Sketch } from "../../../languages/sketch.ts";
import { type Disagreement, isRejection, type Rejection } from "../left-out.ts";
import type { Block } from "../read/blocks.ts";
import { contradiction } from "../read/claims.ts";
import { MARKS_ERROR } from "../read/cue-words.ts";
import { accidentIn } from "./accidents.ts";
import { applications } from "./applied-fixes.ts";
import { completed } from "./borrowed-declarations.ts";
import { withCaller } from "./caller.ts";
import { remarksOf, uncommented, withoutComments } from "./commented-lines.ts";
import { fragmentary, lengthOf, spoiled, tooLong } from "./fairness.ts";
import { blamedText, type Found, failsToCompile, type Result, squeezed } from "./found.ts";
import { blamedStatements, shortened, without, withoutItsFix } from "./single-errors.ts";
import { Trial } from "./trial.ts";

export interface Programs {
  programs: Found[];
  /** Why a block as it was written gave no program. */
  rejected: Map<Block, Rejection>;
  disagreements: Disagreement[];
  trials: Map<Block, Trial>;
}

/** How many blocks before and after one may lend it declarations. */
const EARLIER = 30;
const LATER = 3;
const MOST_ERRORS = 6;
/** A failure of more lines than this is cut down, if it can be. */
const SHORT = 14;

/** The program for some code of a block. It is changed only as far as the compiler shows that it must be. */
async function wholeProgram(code: string, origin: Found["origin"], trial: Trial): Promise<Found | Rejection> {
  const { block } = trial;
  const sketch = block.reader.sketch(withoutComments(code, block.reader));
  const called = withCaller(sketch, block);
  let { result, borrowed } = await completed(called ?? sketch, trial);
  if (called && (isRejection(result) || result.diagnosis.type !== "prints")) {
    const alone = await completed(sketch, trial);
    if (isRejection(result) || failsToCompile(result)) ({ result, borrowed } = alone);
  }
  if (isRejection(result)) return result;
  const found: Found = { ...result, block, origin, added: { main: !sketch.entry, declarations: borrowed } };
  if (failsToCompile(result) || borrowed.length > 0) return found;
  // Snippets leave variables unused, and those were quieted. But that may be the very point.
  const unquieted = await trial.ofSketch(called ?? sketch, true);
  if (isRejection(unquieted) || !failsToCompile(unquieted)) return found;
  const strict = withRemark({ ...found, ...unquieted }, code);
  return accidentIn(strict, code) ? found : strict;
}

function withRemark(found: Found, code: string): Found {
  const remarks = remarksOf(code, found.block.reader);
  return {
    ...found,
    remark: blamedText(found)
      .map((line) => remarks.get(squeezed(line).join()))
      .find(Boolean),
  };
}

/** A list of failing lines becomes a program for each, and a line that is marked as failing gives one without it. */
async function oneErrorEach(found: Found, code: string, trial: Trial): Promise<Found[]> {
  const { block } = found;
  const blamed = blamedStatements(found, block);
  const isList = blamed.length > 1 && !block.span.isAsked && (found.remark !== undefined || !found.rule);
  const cuts = isList ? blamed.slice(0, MOST_ERRORS).map((kept) => blamed.filter((other) => other !== kept)) : [];
  const singles = (await Promise.all(cuts.map((cut) => without(cut, found, trial)))).flatMap((result) =>
    result && faultsOf(result.diagnosis).length > 0 && blamedStatements(result, block).length === 1 ? result : [],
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

function unfit(found: Found, code: string): Rejection | undefined {
  const { block, program } = found;
  return accidentIn(found, code) ?? tooLong(program.code, block) ?? spoiled(block.reader.scan(program.code));
}

/** The programs of a block as it is written, and with each run of its commented-out lines. */
async function programsOfBlock(trial: Trial, into: Programs): Promise<void> {
  const { block } = trial;
  const { reader, section, claim } = block;
  for (const [order, code] of [block.code, ...uncommented(block.code, reader)].entries()) {
    const origin = order === 0 ? "written" : "uncommented";
    const whole = fragmentary(reader.scan(code)) ?? (await wholeProgram(code, origin, trial));
    if (isRejection(whole)) {
      if (order === 0) into.rejected.set(block, whole);
      continue;
    }
    const found = withRemark(whole, code);
    if (order > 0 && !failsToCompile(found) && !found.rule) continue;
    if (order === 0 && isCheckable(found, code)) found.stated = contradiction(claim, found.diagnosis);
    if (found.stated) {
      const actual = describeOutcome(found.diagnosis);
      into.disagreements.push({ file: section.place.path, line: block.part.line, stated: found.stated, actual });
    }
    for (const program of failsToCompile(found) ? await oneErrorEach(found, code, trial) : [found]) {
      const rejection = unfit(program, code);
      if (!rejection) into.programs.push(program);
      else if (!into.rejected.has(block)) into.rejected.set(block, rejection);
    }
  }
}

/** Only the block's own text can show the document wrong. Prose beside mere declarations may be about their use. */
function isCheckable(found: Found, code: string): boolean {
  const { block, added, unaskable } = found;
  const sketch = block.reader.sketch(withoutComments(code, block.reader));
  const isMeantToRun = sketch.statements.length > 0 || block.attributes.expects !== undefined;
  const hasFailingComment = block.claim.failsToCompile && uncommented(code, block.reader).length > 0;
  // The compiler was not shown what the document left out, nor the unused variables that were quieted.
  const isFair = !failsToCompile(found) || accidentIn(found, code) === undefined;
  return (
    added.declarations.length === 0 &&
    isMeantToRun &&
    !hasFailingComment &&
    isFair &&
    unaskable?.reason !== "unknowable"
  );
}

/** The question's programs, or the failure just before, as a fragment that corrects them would leave them. */
async function appliedFix(trial: Trial, own: Sketch, programs: Found[]): Promise<Found[]> {
  const { block } = trial;
  const earlier = programs.filter((each) => each.block.index < block.index && each.origin === "written");
  const standsAlone = programs.some((each) => each.block === block && each.added.declarations.length === 0);
  if (block.part.asked || own.entry || (standsAlone && own.statements.length > 0)) return [];
  const asked = earlier.filter((each) => each.block.part.asked).slice(-2);
  const bases = asked.length > 0 ? asked : earlier.slice(-1).filter(({ diagnosis }) => "message" in diagnosis);
  for (const base of bases) {
    for (const sketch of applications(block.reader.sketch(base.program.code), own, trial.neighbours[0])) {
      const { result, borrowed } = await completed(sketch, trial);
      if (isRejection(result) || failsToCompile(result)) continue;
      const found: Found = { ...result, block, origin: "applied", added: { main: true, declarations: borrowed } };
      if (!unfit(found, block.code)) return [found];
    }
  }
  return [];
}

/** Takes the blocks that one section has in one language. */
export async function programsOf(blocks: Block[], judge: Judge): Promise<Programs> {
  const all: Programs = { programs: [], rejected: new Map(), disagreements: [], trials: new Map() };
  const sketches = blocks.map(({ code, reader }) => reader.sketch(withoutComments(code, reader)));
  for (const [position, block] of blocks.entries()) {
    const earlier = sketches.slice(Math.max(0, position - EARLIER), position).reverse();
    const neighbours = [...earlier, ...sketches.slice(position + 1, position + 1 + LATER)];
    const version = block.attributes.languageVersion ?? (await judge.toolchain(block.language.name)).languageVersion;
    const trial = new Trial(block, neighbours, version, judge);
    all.trials.set(block, trial);
    await programsOfBlock(trial, all);
    const own = sketches[position];
    if (own && !fragmentary(block.reader.scan(block.code)))
      all.programs.push(...(await appliedFix(trial, own, all.programs)));
  }
  const codes = all.programs.map(({ program }) => program.code);
  for (const { block } of all.programs.filter(({ program }, index) => codes.indexOf(program.code) < index)) {
    if (!all.rejected.has(block)) all.rejected.set(block, { reason: "repeat" });
  }
  return { ...all, programs: all.programs.filter(({ program }, index) => codes.indexOf(program.code) === index) };
}
