/** The second step: blocks become whole programs, each with its outcome and a record of what was added to it. */
import { describeOutcome } from "../../../deck/outcome.ts";
import type { Judge } from "../../../languages/judge.ts";
import type { Sketch } from "../../../languages/sketch.ts";
import { type Disagreement, isRejection, type Rejection } from "../left-out.ts";
import type { Block } from "../read/blocks.ts";
import { contradiction } from "../read/claims.ts";
import { accidentIn } from "./accidents.ts";
import { applications } from "./applied-fixes.ts";
import { completed } from "./borrowed-declarations.ts";
import { uncommented, withoutComments } from "./commented-lines.ts";
import { fragmentary, spoiled, tooLong } from "./fairness.ts";
import { type Found, failsToCompile } from "./found.ts";
import { oneErrorEach, wholeProgram, withRemark } from "./readings.ts";
import { Trial, versionOf } from "./trial.ts";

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
      const actual = describeOutcome(found.diagnosis, block.language.name);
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
  // The compiler was not shown what the document left out, nor the unused variables that were quieted. A panic that
  // nobody expected does count, unless something that was left out is its cause.
  const accident = accidentIn(found, code);
  const isFair = !accident || (!failsToCompile(found) && accident.reason === "accident");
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
    // In a script's quiz a missing name may be the point, and the code in the answer would spoil it.
    const later = block.span.isAsked && !block.language.hasMain ? 0 : LATER;
    const neighbours = [...earlier, ...sketches.slice(position + 1, position + 1 + later)];
    const trial = new Trial(block, neighbours, await versionOf(block, judge), judge);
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
