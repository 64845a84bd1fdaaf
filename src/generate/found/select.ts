/** Groups a thread's findings into the variants of its cards. */
import type { CodeCard } from "../../deck/schema.ts";
import type { Thread } from "../read/thread.ts";
import { likeness, wordsOf } from "../similarity.ts";
import { type Explained, failsToCompile, runs, squeezed } from "./finding.ts";
import { closeness, isFix } from "./fixes.ts";
import { ASKS_IF_POSSIBLE } from "./intent.ts";
import type { Rejection } from "./omission.ts";
import { changesNothing, isNotablyValid, isPartOf, isRecipe, isResultShown, showsResult, TWIN } from "./worth.ts";

export interface Group {
  kind: CodeCard["kind"];
  findings: Explained[];
}

const MOST_VARIANTS = 8;
const MOST_FAILURES = 4;
/** How many more of a card's variants may compile than fail. */
const SPARE_FIXES = 2;
const QUOTES_COMPILER = /\bcannot (use|convert|borrow|move)\b|\bcompil\w+ (gives|error)|\berror\[E\d/i;

/** A question's second failure, of another kind, is not explained by the passage on its first. */
function isOvershadowed(failure: Explained, earlier: Explained[]): boolean {
  const messageOf = ({ outcome }: Explained): Set<string> => wordsOf("message" in outcome ? outcome.message : "");
  const isUnlike = (other: Explained): boolean => likeness(messageOf(failure), messageOf(other)) < 0.5;
  return earlier.some(
    (other) =>
      isPartOf(failure, other) || (failure.block.part.asked && other.block !== failure.block && isUnlike(other)),
  );
}

/** The card that sets failing programs beside their fixes. */
function failureGroup(failures: Explained[], passes: Explained[]): Group {
  const fixes = passes
    .filter((pass) => isFix(pass, failures))
    .sort((a, b) => closeness(b, failures) - closeness(a, failures))
    .slice(0, failures.length + SPARE_FIXES);
  // A program with nothing to print could only be in a `prints` card because it fails.
  const allPrint = failures.every((each) => runs(each) && each.block.language.printing.test(each.program.code));
  const kind = allPrint && fixes.length > 0 && fixes.every(showsResult) ? "prints" : "compiles";
  return { kind, findings: [...failures, ...fixes] };
}

/** The fixes of a panic that run to their end in silence. Without them, a card that prints nothing must panic. */
function silentFixes(results: Explained[], others: Explained[]): Explained[] {
  const panics = results.filter(({ outcome }) => outcome.type === "panics");
  const isSilent = ({ outcome, unaskable }: Explained): boolean =>
    !unaskable && outcome.type === "prints" && outcome.output === "";
  return others.filter((other) => isSilent(other) && closeness(other, panics) >= TWIN).slice(0, SPARE_FIXES);
}

/** Drops repeats, and silent programs that another one holds whole. */
function distinctOf(all: Explained[]): Explained[] {
  // Formatted declarations are set apart by blank lines. Their order matters only to variables.
  const keys = all.map(({ program: { code } }) => {
    const declarations = code.split(/\n\n(?=\S)/).map((text) => squeezed(text).join());
    return (/^var /m.test(code) ? declarations : declarations.sort()).join();
  });
  const isHeld = (finding: Explained): boolean =>
    !failsToCompile(finding) &&
    !showsResult(finding) &&
    all.some((other) => !failsToCompile(other) && isPartOf(finding, other));
  return all.filter(
    (finding, index) => keys.indexOf(keys[index] ?? "") === index && !isHeld(finding) && !changesNothing(finding, all),
  );
}

/** At most one group of each kind, the thread's main one first. `rejected` says why each other finding is in none. */
export function select(all: Explained[], thread: Thread): { groups: Group[]; rejected: Map<Explained, Rejection> } {
  const question = thread.parts.filter(({ asked }) => asked);
  const distinct = distinctOf(all);
  const failures = distinct
    .filter(failsToCompile)
    .filter((each, index, list) => !isOvershadowed(each, list.slice(0, index)))
    .slice(0, MOST_FAILURES);
  const passes = distinct.filter((finding) => !failsToCompile(finding));
  const main = failures.length > 0 ? failureGroup(failures, passes) : undefined;
  const rest = passes.filter((finding) => !main?.findings.includes(finding));
  // Where the question is a compile error that could not be rebuilt, no passage is about any output.
  const isOffTopic = !main && question.some(({ type, text }) => type !== "code" && QUOTES_COMPILER.test(text));
  const isOnTopic = (finding: Explained): boolean =>
    question.length === 0 || isResultShown(finding, thread) || !(isOffTopic || isRecipe(finding, all));
  const results = rest.filter((finding) => showsResult(finding) && isOnTopic(finding));
  const isInDoubt = question.some(({ text }) => ASKS_IF_POSSIBLE.test(text));
  const silent = silentFixes(results, rest);
  const valid = main
    ? []
    : rest.filter(
        (finding) => !showsResult(finding) && !silent.includes(finding) && isNotablyValid(finding, isInDoubt),
      );
  const chosen = { prints: [...results, ...silent], compiles: valid.slice(0, SPARE_FIXES) };
  if (main) chosen[main.kind] = [...main.findings, ...chosen[main.kind]];
  const kinds: Group["kind"][] = main?.kind === "compiles" ? ["compiles", "prints"] : ["prints", "compiles"];
  const groups = kinds
    .map((kind) => ({ kind, findings: all.filter((each) => chosen[kind].slice(0, MOST_VARIANTS).includes(each)) }))
    .filter(({ findings }) => findings.length > 0);
  const left = all.filter((each) => !groups.some(({ findings }) => findings.includes(each)));
  const reasonOf = (finding: Explained): Rejection =>
    finding.unaskable ?? { reason: rest.includes(finding) && !results.includes(finding) ? "filler" : "repeat" };
  return { groups, rejected: new Map(left.map((finding) => [finding, reasonOf(finding)])) };
}
