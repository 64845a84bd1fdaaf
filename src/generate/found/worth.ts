/** Tells programs that teach something from filler. */
import { answerOf } from "../../deck/outcome.ts";
import { piecesOf } from "../../languages/sketch.ts";
import type { Thread } from "../read/thread.ts";
import { best, coverage, likeness, wordsOf } from "../similarity.ts";
import { areaOf, bodyLines, type Explained, type Finding, failsToCompile, squeezed } from "./finding.ts";

/** Programs at least this alike differ in little but the point at issue. */
export const TWIN = 0.6;
const LITERAL_PRINT = /^\s*[\w.]*print\w*!?\((\s*("[^"{]*"|-?\d+|true|false),?)*\);?$/i;
const PLAIN_DECLARATION =
  /^\s*(_ = \w+|(var|let) \w+( [\w[\]*]+)?;?|(let |var )?\w+ :?= ("[^"]*"|\d+);?|(func|fn) \w+\(\).* \{\}?|type \w+ (\[\])?\w+|return ("[^"]*"|\d+)|\})$/;
const SPEAKS_OF_BEHAVIOUR =
  /\b(print\w*|outputs?|because|cop(y|ies|ied)|modif\w+|same|different|compar\w+|by (value|reference)|underlying|zero value|evaluat\w+)\b/i;

/** It only prints literals, or does nothing but declare plain things. */
export function isTrivial({ program }: Finding): boolean {
  return bodyLines(program.code).every((line) => LITERAL_PRINT.test(line) || PLAIN_DECLARATION.test(line));
}

/** It shows a result that a learner can type, and could get wrong. */
export function showsResult(finding: Finding): boolean {
  const { outcome, unaskable } = finding;
  if (unaskable || isTrivial(finding)) return false;
  return outcome.type === "panics" || (outcome.type === "prints" && outcome.output.trim() !== "");
}

export function resemblance(one: Finding, other: Finding): number {
  const wordsIn = ({ program }: Finding): Set<string> => wordsOf(bodyLines(program.code).join("\n"));
  return one.block === other.block ? 1 : likeness(wordsIn(one), wordsIn(other));
}

/** Its every line is in another program, as a declaration is in the example that uses it. */
export function isPartOf(finding: Finding, other: Finding): boolean {
  const linesOf = ({ completion }: Finding): Set<string> =>
    new Set(piecesOf(completion.sketch).flatMap(({ text }) => squeezed(text)));
  const [own, others] = [linesOf(finding), linesOf(other)];
  return own.size < others.size && coverage(own, others) === 1;
}

/** A change to the question's program that leaves its result as it was has not been put where the answer meant. */
export function changesNothing(finding: Finding, all: Finding[]): boolean {
  if (finding.completion.how !== "applied" || !showsResult(finding)) return false;
  const asked = all.filter(({ block }) => block.part.asked && block !== finding.block);
  const base = best(asked, (other) => resemblance(finding, other));
  return base !== undefined && answerOf(base.outcome) === answerOf(finding.outcome);
}

/** Whether the document makes anything of what a program does when it runs. */
export function isResultShown({ block, claim, outcome }: Finding, { parts }: Thread): boolean {
  return outcome.type === "panics" || claim.output !== undefined || parts[block.index + 2]?.type === "output";
}

/** A recipe for some task, or the setting of a question: it happens to print, and nobody says why it prints that. */
export function isRecipe(finding: Explained, all: Finding[]): boolean {
  const { block, passage, program, completion } = finding;
  const isSurprise = block.part.asked === true && /\bexpect|\bwhy\b|\binstead of\b/i.test(finding.claim.words);
  const isDiscussed =
    isSurprise || /print.*\/\//i.test(block.code) || SPEAKS_OF_BEHAVIOUR.test(passage) || finding.isStated;
  const isTwin = all.some(
    (other) => other.block !== block && other.block.part.asked && resemblance(finding, other) >= TWIN,
  );
  const hasEmptyBranch = /\bif .*\{\s*\}/.test(program.code);
  // A new version of a function, run by a caller written for the old one, is a twin only by our doing.
  const isTransplant = completion.how === "applied" && completion.foreign.length < piecesOf(completion.sketch).length;
  return hasEmptyBranch || (!isDiscussed && (!isTwin || isTransplant));
}

/** Its point is a known rule on what compiles, so its output is beside the point. */
export function isAboutCompiling({ block, rule, isStated }: Explained): boolean {
  return isStated && rule !== undefined && block.language.rules.permissions.includes(rule);
}

/** With no failing twin, a program is worth asking whether it compiles only where its being valid is the point. */
export function isNotablyValid(finding: Explained, isInDoubt: boolean): boolean {
  const { claim, stated, block, unaskable } = finding;
  const isAskedAbout = block.part.asked === true && isAboutCompiling(finding);
  const isSharp = isInDoubt && !block.part.asked && areaOf(finding) === "lifetimes";
  return !isTrivial(finding) && !unaskable && (claim.compiles || stated !== undefined || isSharp || isAskedAbout);
}

/**
 * A card less the programs that hold no trap, as long as two answers are left in it.
 * One that an answer gives alone, to illustrate, makes no card.
 */
export function withoutPlain(group: Explained[], isAnswered: boolean): Explained[] {
  // Code that an answer shows before its failure only sets the scene.
  const isScene = (each: Explained): boolean =>
    each.rule === undefined &&
    !each.block.part.asked &&
    group.some((other) => failsToCompile(other) && other.block.index > each.block.index);
  const isPlain = (each: Explained): boolean =>
    !each.made &&
    !failsToCompile(each) &&
    (each.block.language.rules.plain.some((code) => code.test(each.program.code)) || isScene(each));
  const answersIn = (findings: Explained[]): number => new Set(findings.map(({ outcome }) => answerOf(outcome))).size;
  const [only] = group;
  if (only && group.length === 1) return isAnswered && !only.block.part.asked && isPlain(only) ? [] : group;
  const sharp = group.filter((each) => !isPlain(each));
  return answersIn(sharp) > 1 ? sharp : group;
}
