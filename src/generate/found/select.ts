/** Groups a thread's findings into the variants of its cards. */
import type { CodeCard } from "../../deck/schema.ts";
import { coverage, likeness, wordsOf } from "../similarity.ts";
import { piecesOf } from "./complete.ts";
import { bodyLines, squeezed } from "./fairness.ts";
import type { Rejection } from "./omission.ts";
import type { Finding } from "./trial.ts";

export interface Group {
  kind: CodeCard["kind"];
  findings: Finding[];
}

const MOST_VARIANTS = 8;
const MOST_FAILURES = 4;
/** Programs at least this alike are taken to be about the same thing. */
const RELATED = 0.45;
const LITERAL_PRINT = /^\s*[\w.]*print\w*!?\((\s*("[^"]*"|-?[\d.]+|true|false),?)*\);?$/i;
const PLAIN_DECLARATION =
  /^\s*(_ = \w+|(var|let) \w+( [\w[\]*]+)?;?|(let |var )?\w+ :?= ("[^"]*"|\d+);?|(func|fn) main\(\) \{\}?|\})$/;
/** Areas whose very declarations are easy to get wrong. */
const SHARP_AREAS = ["lifetimes", "generics"];

function fails({ outcome }: Finding): boolean {
  return outcome.type === "compile-error";
}

/** It only prints literals, or does nothing but declare plain variables. */
function isTrivial({ program }: Finding): boolean {
  return bodyLines(program.code).every((line) => LITERAL_PRINT.test(line) || PLAIN_DECLARATION.test(line));
}

/** It shows a result that a learner can type, and could get wrong. */
function showsResult(finding: Finding): boolean {
  const { outcome, unaskable } = finding;
  if (unaskable || isTrivial(finding)) return false;
  return outcome.type === "panics" || (outcome.type === "prints" && outcome.output.trim() !== "");
}

function bodyWords({ program }: Finding): Set<string> {
  return wordsOf(bodyLines(program.code).join("\n"));
}

/** A silent program whose every line is in another one, as a declaration is in the example that uses it. */
function isPartOf(finding: Finding, other: Finding): boolean {
  const lines = ({ completion }: Finding): Set<string> =>
    new Set(piecesOf(completion.sketch).flatMap(({ text }) => squeezed(text)));
  const [own, others] = [lines(finding), lines(other)];
  return own.size < others.size && coverage(own, others) === 1;
}

export function areaOf({ block, program }: Finding): string {
  const body = bodyLines(program.code)
    .join("\n")
    .replace(/"(?:[^"\\\n]|\\.)*"/g, '""');
  return block.language.areas.find(([, syntax]) => syntax.test(body))?.[0] ?? "declarations";
}

/** With no failing twin, a silent program is worth asking about only where its being valid is the surprise. */
function isNotablyValid(finding: Finding): boolean {
  const { claim, stated, block } = finding;
  const isSharp = SHARP_AREAS.includes(areaOf(finding)) && !block.part.asked;
  return !isTrivial(finding) && (claim.compiles || stated !== undefined || isSharp);
}

/** The card that sets failing programs beside their fixes. */
function failureGroup(failures: Finding[], passes: Finding[]): Group {
  const closeness = (pass: Finding): number =>
    Math.max(
      ...failures.map((failure) => (failure.block === pass.block ? 1 : likeness(bodyWords(pass), bodyWords(failure)))),
    );
  const isFix = (pass: Finding): boolean =>
    failures.some((failure) => failure.block === pass.block) ||
    !failures.some((failure) => isPartOf(pass, failure) && !showsResult(pass));
  const fixes = passes
    .filter((pass) => !isTrivial(pass) && isFix(pass) && closeness(pass) >= RELATED)
    .sort((a, b) => closeness(b) - closeness(a))
    .slice(0, failures.length + 2);
  // A program with nothing to print could only be in a `prints` card because it fails.
  const allPrint = failures.every(({ block, program }) => block.language.printing.test(program.code));
  const kind = allPrint && fixes.length > 0 && fixes.every(showsResult) ? "prints" : "compiles";
  return { kind, findings: [...failures, ...fixes] };
}

/** At most one group of each kind. `rejected` says why each other finding is in none. */
export function select(all: Finding[]): { groups: Group[]; rejected: Map<Finding, Rejection> } {
  const rejected = new Map<Finding, Rejection>();
  const seen = new Set<string>();
  const distinct = all.filter(({ program }) => {
    const key = squeezed(program.code).sort().join();
    return !seen.has(key) && seen.add(key);
  });
  const candidates = distinct.slice(0, 6 * MOST_VARIANTS);
  const failures = candidates.filter(fails).slice(0, MOST_FAILURES);
  const passes = candidates.filter(
    (finding) =>
      !fails(finding) &&
      (showsResult(finding) || !candidates.some((other) => !fails(other) && isPartOf(finding, other))),
  );
  const first = failures.length > 0 ? failureGroup(failures, passes) : undefined;
  const rest = passes.filter((finding) => !first?.findings.includes(finding));
  const chosen = {
    prints: [...(first?.kind === "prints" ? first.findings : []), ...rest.filter(showsResult)],
    compiles:
      first?.kind === "compiles"
        ? first.findings
        : first
          ? []
          : rest.filter((f) => !showsResult(f) && !f.unaskable && isNotablyValid(f)).slice(0, 2),
  };
  const kinds: Group["kind"][] = first?.kind === "compiles" ? ["compiles", "prints"] : ["prints", "compiles"];
  const groups = kinds
    .map((kind) => ({ kind, findings: candidates.filter((f) => chosen[kind].slice(0, MOST_VARIANTS).includes(f)) }))
    .filter(({ findings }) => findings.length > 0);
  for (const finding of all.filter((each) => !groups.some(({ findings }) => findings.includes(each)))) {
    const isSpare = fails(finding) || showsResult(finding) || !passes.includes(finding);
    rejected.set(finding, finding.unaskable ?? { reason: isSpare ? "repeat" : "filler" });
  }
  return { groups, rejected };
}
