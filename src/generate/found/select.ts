/** Groups a thread's findings into the variants of its cards, with one point to a card. */
import { answerOf } from "../../deck/outcome.ts";
import type { Thread } from "../read/thread.ts";
import { best, likeness, wordsOf } from "../similarity.ts";
import { declarationsOf, distance, type Explained, failsToCompile, shareRule, squeezed } from "./finding.ts";
import { isCure, isFix, isNear, twinOf } from "./fixes.ts";
import { ASKS_IF_POSSIBLE } from "./intent.ts";
import type { Rejection } from "./omission.ts";
import {
  changesNothing,
  isAboutCompiling,
  isNotablyValid,
  isPartOf,
  isRecipe,
  isResultShown,
  resemblance,
  showsResult,
  TWIN,
} from "./worth.ts";

export interface Selection {
  /** The thread's main one first. */
  groups: Explained[][];
  /** Why each other finding is in none. */
  rejected: Map<Explained, Rejection>;
}

const MOST_FAILURES = 4;
/** How many more of a card's variants may compile than fail. */
const SPARE_FIXES = 2;
const QUOTES_COMPILER =
  /\bcannot (use|convert|borrow|move)\b|\bcompil\w+ (gives|error)|\berror\[E\d|^invalid operation/i;

/** Each finding joins the first group that has one related to it. */
function grouped(findings: Explained[], areRelated: (one: Explained, other: Explained) => boolean): Explained[][] {
  const groups: Explained[][] = [];
  for (const finding of findings) {
    const home = groups.find((group) => group.some((other) => areRelated(finding, other)));
    if (home) home.push(finding);
    else groups.push([finding]);
  }
  return groups;
}

function failAlike(one: Explained, other: Explained): boolean {
  const messageOf = ({ outcome }: Explained): Set<string> => wordsOf("message" in outcome ? outcome.message : "");
  const areReadings = one.block === other.block && one.reading !== other.reading;
  const areAttempts = one.block !== other.block && one.block.part.asked && other.block.part.asked && isNear(one, other);
  return (
    areReadings ||
    areAttempts ||
    (one.rule ? one.rule === other.rule : likeness(messageOf(one), messageOf(other)) >= 0.5)
  );
}

/** The answers are about a question's first failure. A second of another kind needs its own rule stated. */
function isOvershadowed(failure: Explained, earlier: Explained[]): boolean {
  return (
    failure.block.part.asked === true &&
    !failure.isStated &&
    earlier.length > 0 &&
    !earlier.some((other) => failAlike(failure, other))
  );
}

/** The cards that set failing programs beside their fixes. */
function failureGroups(failures: Explained[], passes: Explained[]): Explained[][] {
  const twins = new Map(passes.map((pass) => [pass, twinOf(pass, failures)]));
  return grouped(failures, failAlike).map((group) => {
    const kept = group.slice(0, MOST_FAILURES);
    const fixes = [...twins].flatMap(([pass, twin]) =>
      twin && kept.includes(twin) && isFix(pass, twin) ? { pass, closeness: resemblance(pass, twin) } : [],
    );
    const closest = fixes.sort((a, b) => b.closeness - a.closeness).slice(0, kept.length + SPARE_FIXES);
    return [...kept, ...closest.map(({ pass }) => pass)];
  });
}

/** Of the programs that give one answer by one rule, the one that is most like a program with another answer. */
function withoutEchoes(group: Explained[]): Explained[] {
  const agree = (one: Explained, other: Explained): boolean => answerOf(one.outcome) === answerOf(other.outcome);
  const gap = (finding: Explained): number =>
    Math.min(...group.filter((other) => !agree(finding, other)).map((other) => distance(finding, other)), 99);
  return grouped(
    group,
    (one, other) => agree(one, other) && (!one.passage || !other.passage || shareRule(one, other)),
  ).flatMap((echoes) => best(echoes, (echo) => (echo.passage ? 100 : 0) - gap(echo)) ?? []);
}

/** A panic's near fixes join it even if they run in silence. Without them, a card that prints nothing must panic. */
function withSilentFixes(group: Explained[], others: Explained[]): Explained[] {
  const isSilent = ({ outcome, unaskable }: Explained): boolean =>
    !unaskable && outcome.type === "prints" && outcome.output === "";
  const mends = (fix: Explained): boolean => group.some((each) => each.outcome.type === "panics" && isNear(fix, each));
  return [...group, ...others.filter((other) => isSilent(other) && mends(other)).slice(0, SPARE_FIXES)];
}

/** Drops repeats, and programs that another one holds whole and that show nothing more. */
function distinctOf(all: Explained[]): Explained[] {
  // The order of declarations matters only to variables.
  const keys = all.map(({ program: { code } }) => {
    const declarations = declarationsOf(code).map((text) => squeezed(text).join());
    return (/^var /m.test(code) ? declarations : declarations.sort()).join();
  });
  const isHeld = (finding: Explained, index: number): boolean =>
    failsToCompile(finding)
      ? all.slice(0, index).some((other) => failsToCompile(other) && isPartOf(finding, other))
      : !showsResult(finding) && all.some((other) => !failsToCompile(other) && isPartOf(finding, other));
  return all.filter(
    (finding, index) =>
      keys.indexOf(keys[index] ?? "") === index && !isHeld(finding, index) && !changesNothing(finding, all),
  );
}

export function select(all: Explained[], thread: Thread): Selection {
  // A source file is its own explanation.
  const isExplained = ({ passage }: Explained): boolean => passage !== "" || thread.standalone === true;
  const question = thread.parts.filter(({ asked }) => asked);
  const distinct = distinctOf(all);
  const passes = distinct.filter((finding) => !failsToCompile(finding));
  const failures = distinct.filter(failsToCompile);
  const failing = failureGroups(
    failures.filter((failure, index) => isExplained(failure) && !isOvershadowed(failure, failures.slice(0, index))),
    passes,
  );
  const rest = passes.filter((finding) => !failing.flat().includes(finding));
  // Where the question is a compile error that could not be rebuilt, no passage is about any output.
  const isOffTopic =
    failing.length === 0 && question.some(({ type, text }) => type !== "code" && QUOTES_COMPILER.test(text));
  const isOnTopic = (finding: Explained): boolean =>
    question.length === 0 || isResultShown(finding, thread) || !(isOffTopic || isRecipe(finding, all));
  const isResult = (finding: Explained): boolean =>
    showsResult(finding) && (question.length === 0 || !isAboutCompiling(finding));
  const explained = rest.filter((finding) => isExplained(finding) && isResult(finding) && isOnTopic(finding));
  // One passage explains both sides of a small change.
  const isContrast = (finding: Explained): boolean =>
    explained.some(
      (other) =>
        (isNear(finding, other) || isCure(finding, other)) && answerOf(finding.outcome) !== answerOf(other.outcome),
    );
  const results = rest.filter(
    (finding) => explained.includes(finding) || (showsResult(finding) && isContrast(finding)),
  );
  const areAlike = (one: Explained, other: Explained): boolean =>
    shareRule(one, other) || resemblance(one, other) >= TWIN || isNear(one, other) || isCure(one, other);
  const printing = grouped(results, areAlike).map((group) => withSilentFixes(withoutEchoes(group), rest));
  const isInDoubt = question.some(({ text }) => ASKS_IF_POSSIBLE.test(text));
  const valid = rest.filter(
    (finding) =>
      isExplained(finding) &&
      !isResult(finding) &&
      !printing.flat().includes(finding) &&
      isNotablyValid(finding, isInDoubt),
  );
  const groups = [
    ...failing,
    ...printing,
    ...(failing.length > 0 || isOffTopic ? [] : grouped(valid.slice(0, SPARE_FIXES), areAlike)),
  ];
  const reasonOf = (finding: Explained): Rejection => {
    if (finding.unaskable) return finding.unaskable;
    if (!distinct.includes(finding) || results.includes(finding)) return { reason: "repeat" };
    if (failsToCompile(finding)) return { reason: finding.isStated ? "repeat" : "unexplained" };
    return { reason: !finding.passage && showsResult(finding) ? "unexplained" : "filler" };
  };
  const left = all.filter((each) => !groups.flat().includes(each));
  return {
    groups: groups.map((group) => all.filter((each) => group.includes(each))),
    rejected: new Map(left.map((finding) => [finding, reasonOf(finding)])),
  };
}
