/** Tells which programs are fixes of one that fails. */
import { blamedLines } from "../../deck/outcome.ts";
import { piecesOf } from "../../languages/sketch.ts";
import { best, wordsOf } from "../similarity.ts";
import {
  bodyLines,
  distance,
  type Explained,
  type Finding,
  failsToCompile,
  lineAt,
  runs,
  shapesOf,
} from "./finding.ts";
import { permissionsOf } from "./rule.ts";
import { isAboutCompiling, isPartOf, isTrivial, resemblance, showsResult, TWIN } from "./worth.ts";

/** Programs at least this alike are taken to be about the same thing. */
const RELATED = 0.3;
/** In lines taken out or put in. */
const MOST_CHANGES = 3;
/** In parts: a new function, a line that leads to its call, and the call. */
const CURE_REACH = 3;

/** It only declares things, and lacks the function in which the other program fails: so the rule is never put to use. */
function lacksTheUse(fix: Finding, failure: Finding): boolean {
  const lines = failure.program.code.split("\n").slice(0, blamedLines(failure.outcome)[0]);
  const opening = lines.findLast((line) => /^\w/.test(line)) ?? "";
  const name = /^(?:func|fn) (?:\(.*?\) )?(\w+)/.exec(opening)?.[1];
  return !runs(fix) && name !== undefined && (name === "main" || !wordsOf(fix.program.code).has(name.toLowerCase()));
}

/** Whether a fix looks just like what failed, so that only the rule tells them apart. */
export function isNear(fix: Finding, failure: Finding): boolean {
  // One that declares less has lost what made the failure tempting.
  const declaredCount = ({ completion }: Finding): number =>
    piecesOf(completion.sketch).flatMap(({ declares }) => declares).length;
  const most = Math.min(MOST_CHANGES, shapesOf(fix.program.code).length / 2);
  return (
    fix.block === failure.block || (distance(fix, failure) <= most && declaredCount(fix) >= declaredCount(failure))
  );
}

/** Whether a program does the job of another: it still prints, and still calls the function whose call failed. */
function doesTheJob(fix: Finding, { block, program, outcome, completion }: Finding): boolean {
  const { printing } = block.language;
  const blamed = lineAt(program.code, blamedLines(outcome)[0] ?? 0);
  const declared = piecesOf(completion.sketch).flatMap(({ declares }) => declares);
  const called = declared.filter((name) => blamed.includes(`${name}(`));
  return (
    called.every((name) => fix.program.code.includes(name)) &&
    (printing.test(fix.program.code) || !printing.test(program.code))
  );
}

/** Whether an answer gives this program right where it explains the question's. It is then the cure, however it looks. */
export function isCure(fix: Finding, asked: Finding | Explained): boolean {
  if (fix.block.part.asked || !("places" in asked)) return false;
  const isAfter = (at: number): boolean => fix.block.index >= at - 1 && fix.block.index <= at + CURE_REACH;
  // With no question, a page shows what fails and then what to write instead.
  const isPlaced = asked.block.part.asked
    ? asked.places.some(isAfter)
    : failsToCompile(asked) && isAfter(asked.block.index + 1) && resemblance(fix, asked) >= TWIN;
  return isPlaced && doesTheJob(fix, asked) && !bringsLibrary(fix, asked) && resemblance(fix, asked) >= RELATED;
}

/** The failing program, among others, that this one is a fix of: by its looks, its place, or a rule of its own. */
export function twinOf<T extends Finding>(finding: Finding, others: T[]): T | undefined {
  const mends = (failure: Finding): boolean =>
    !lacksTheUse(finding, failure) &&
    (isNear(finding, failure) || isCure(finding, failure) || permissionsOf(finding, failure).length > 0);
  const mended =
    failsToCompile(finding) || finding.outcome.type === "panics"
      ? []
      : others.filter((other) => failsToCompile(other) && mends(other));
  return best(mended, (other) => resemblance(finding, other) - distance(finding, other) / 100);
}

/** A way round through another library tests the learner's memory of that library. */
function bringsLibrary(fix: Finding, failure: Finding): boolean {
  const used = bodyLines(fix.program.code)
    .filter((line) => !fix.block.language.printing.test(line))
    .join("\n");
  const libraries = fix.program.code.match(/(?<=^(?:import |\t)"(?:\w+\/)*|^use (?:\w+::)+)\w+(?=[";]$)/gm) ?? [];
  return libraries.some((name) => used.includes(name) && !failure.program.code.includes(name));
}

export function isFix(pass: Explained, failure: Explained): boolean {
  if (isTrivial(pass)) return false;
  // Taking away the failing line makes a twin only if something is left to run.
  if (pass.reading.origin === "trimmed") return runs(pass);
  const closeness = resemblance(pass, failure);
  // The question's other code may only set the scene for the part that fails.
  if (pass.block.part.asked && (closeness < TWIN || (!runs(pass) && runs(failure)))) return false;
  const isScene = !showsResult(pass) && failure.block !== pass.block && isPartOf(pass, failure);
  // The failure's passage explains a near fix. One that goes its own way needs its own.
  return (
    !isScene &&
    closeness >= RELATED &&
    (isNear(pass, failure) || isCure(pass, failure) || (isAboutCompiling(pass) && !bringsLibrary(pass, failure)))
  );
}
