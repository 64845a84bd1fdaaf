/** The twins that a document has written itself: a failure and its fix, or two like programs that end differently. */
import { answerOf } from "../../../deck/outcome.ts";
import { blamedText, bodyLines, type Found, failsToCompile, prints, squeezed } from "../programs/found.ts";
import { likeness, tokensOf } from "../similarity.ts";
import { differenceOf } from "./difference.ts";

/** In lines of either program. */
const MOST_CHANGED = 4;
const LIKE_LINE = 0.5;

function isNear(one: Found, other: Found): boolean {
  const { own, others, shared } = differenceOf(one, other);
  const changed = Math.max(own.length, others.length);
  return changed <= MOST_CHANGED && changed <= shared;
}

/** Whether a fix still does what these lines of a failure did, in them or in like ones. To avoid it teaches little. */
function hasCounterparts(fix: Found, failure: Found, failing: string[]): boolean {
  const { own, others } = differenceOf(failure, fix);
  const written = squeezed(fix.block.code).join("");
  // A line that was added to quiet a variable is nobody's counterpart.
  const lines = (fix.block === failure.block ? bodyLines(fix.program.code, fix.block) : others).filter((line) =>
    written.includes(squeezed(line).join("")),
  );
  return failing.every(
    (failed) =>
      !own.includes(failed.replace(/\s+/g, " ")) ||
      lines.some((line) => likeness(tokensOf(line), tokensOf(failed)) >= LIKE_LINE),
  );
}

export function isFixOf(fix: Found, failure: Found): boolean {
  if (failsToCompile(fix) || fix.diagnosis.type === "panics" || !isNear(fix, failure)) return false;
  const { own, others } = differenceOf(failure, fix);
  const isSameBlock = fix.block === failure.block;
  // Code that comes before a failure, and that the failure only adds to, sets the scene.
  if (!isSameBlock && others.length === 0 && fix.block.index < failure.block.index) return false;
  if (fix.origin === "no-errors" && (!isSameBlock || others.length > own.length)) return false;
  return hasCounterparts(fix, failure, blamedText(failure));
}

/** The answers must differ by more than what is printed, or which values are put in. */
export function endsOtherwise(one: Found, other: Found): boolean {
  const isRun = ({ diagnosis, unaskable }: Found): boolean => "output" in diagnosis && !unaskable;
  if (!isRun(one) || !isRun(other) || answerOf(one.diagnosis) === answerOf(other.diagnosis)) return false;
  if (!isNear(one, other)) return false;
  const [panic, fix] = one.diagnosis.type === "panics" ? [one, other] : [other, one];
  if (panic.diagnosis.type === "panics") return hasCounterparts(fix, panic, differenceOf(panic, fix).own);
  const { own, others } = differenceOf(one, other);
  const literalsOf = (lines: string[]): string =>
    [...new Set(lines.join("\n").match(/"[^"]*"|\b\d+\b/g))].sort().join();
  return ![...own, ...others].some((line) => prints(line, one.block)) && literalsOf(own) === literalsOf(others);
}
