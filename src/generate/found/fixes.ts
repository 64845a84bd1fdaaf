/** Tells which programs are fixes of one that fails. */
import { blamedLines } from "../../deck/outcome.ts";
import { best, wordsOf } from "../similarity.ts";
import { piecesOf } from "./complete.ts";
import { type Explained, type Finding, failsToCompile, runs, shapesOf } from "./finding.ts";
import { permissionOf } from "./rule.ts";
import { isPartOf, isTrivial, resemblance, showsResult, TWIN } from "./worth.ts";

/** Programs at least this alike are taken to be about the same thing. */
const RELATED = 0.3;
/** In lines taken out or put in. */
const MOST_CHANGES = 3;

/** It only declares things, and lacks the function in which the other program fails: so the rule is never put to use. */
function lacksTheUse(fix: Finding, failure: Finding): boolean {
  const lines = failure.program.code.split("\n").slice(0, blamedLines(failure.outcome)[0]);
  const opening = lines.findLast((line) => /^\w/.test(line)) ?? "";
  const name = /^(?:func|fn) (?:\(.*?\) )?(\w+)/.exec(opening)?.[1];
  return !runs(fix) && name !== undefined && (name === "main" || !wordsOf(fix.program.code).has(name.toLowerCase()));
}

/** A fix is worth asking about if it looks just like what failed, or is valid by a rule of its own. */
function mends(fix: Finding, failure: Finding): boolean {
  if (lacksTheUse(fix, failure)) return false;
  // One that declares less has lost what made the failure tempting.
  const declaredCount = ({ completion }: Finding): number =>
    piecesOf(completion.sketch).flatMap(({ declares }) => declares).length;
  const [own, others] = [shapesOf(fix.program.code), shapesOf(failure.program.code)];
  const changes =
    own.filter((line) => !others.includes(line)).length + others.filter((line) => !own.includes(line)).length;
  return (
    fix.block === failure.block ||
    (changes <= Math.min(MOST_CHANGES, own.length / 2) && declaredCount(fix) >= declaredCount(failure)) ||
    permissionOf(fix, failure) !== undefined
  );
}

/** The failing program, among others, that this one is a fix of. */
export function twinOf(finding: Finding, others: Finding[]): Finding | undefined {
  const mended = failsToCompile(finding)
    ? []
    : others.filter((other) => failsToCompile(other) && mends(finding, other));
  return best(mended, (other) => resemblance(finding, other));
}

export function closeness(pass: Explained, failures: Explained[]): number {
  return Math.max(...failures.map((failure) => resemblance(pass, failure)));
}

export function isFix(pass: Explained, failures: Explained[]): boolean {
  if (isTrivial(pass) || pass.outcome.type === "panics") return false;
  // Taking away the failing line makes a twin only if something is left to run.
  if (pass.reading.origin === "trimmed") return runs(pass);
  // The question's other code may only set the scene for the part that fails.
  if (pass.block.part.asked && (closeness(pass, failures) < TWIN || (!runs(pass) && failures.every(runs))))
    return false;
  const isScene =
    !showsResult(pass) && failures.some((failure) => failure.block !== pass.block && isPartOf(pass, failure));
  return !isScene && closeness(pass, failures) >= RELATED && twinOf(pass, failures) !== undefined;
}
