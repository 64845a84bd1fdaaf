/** The tests that a found program must pass. Each gives the reason to leave it out, or nothing. */
import { blamedLines, errorsOf } from "../../deck/outcome.ts";
import type { CompileError } from "../../deck/schema.ts";
import type { Language, NoOutcome } from "../../languages/language.ts";
import { isBalanced, type Scan } from "../../languages/scan.ts";
import { coverage, wordsOf } from "../similarity.ts";
import type { Claim } from "./claims.ts";
import type { Reason, Rejection } from "./omission.ts";

const MOST_LINES = 30;
const WIDEST = 110;
const MOST_BLAMED = 3;
const MOST_TYPED = 60;
const MOST_TYPED_LINES = 6;
const ELISION = /^[ \t]*\.{2,}[ .]*$|[{,(] *\.{3} *[)}]|\{ *\.{3}|\{\{#/m;
const SPOILER =
  /(wont|not|doesnt|never)_?compile|compile_?(error|fail)|\b(bad|broken|wrong|illegal|incorrect)(?![a-z])/i;
const TELLING_STRING =
  /"[^"\n]*(\b(not|n't|won't) (compile|be (printed|reached))|compil\w+ error|\bunreachable|never (gets? )?(printed|reached))/i;

export function fragmentary({ masked }: Scan): Rejection | undefined {
  const inside = masked.replace(/^\.{3,}$(?=[^{}]*(\{|$(?![\s\S])))/gm, "");
  if (!isBalanced(masked)) return { reason: "fragment", detail: "its brackets are unbalanced" };
  return ELISION.test(inside) ? { reason: "fragment", detail: "it has ... in place of code" } : undefined;
}

/** The lines that a learner has to read: the screen folds away the package clause and imports. */
export function bodyLines(code: string): string[] {
  const lines = code.replace(/^(package .*|import \([^)]*\)|import .*|use .*;)$/gm, "").split("\n");
  return lines.filter((line) => line.trim());
}

export function tooLong(code: string): Rejection | undefined {
  const lines = bodyLines(code);
  if (lines.length > MOST_LINES) return { reason: "too-long", detail: `${lines.length} lines` };
  return lines.some((line) => line.length > WIDEST) ? { reason: "too-long", detail: "a very wide line" } : undefined;
}

export function spoiled({ bare, masked }: Scan): Rejection | undefined {
  const spoiler = SPOILER.exec(masked) ?? TELLING_STRING.exec(bare);
  return spoiler ? { reason: "spoiler", detail: spoiler[0] } : undefined;
}

export function untypeable(output: string): Rejection | undefined {
  const typed = output.trim();
  if (/0x[0-9a-f]{5,}/.test(typed)) return { reason: "unknowable", detail: "it prints an address" };
  if (/[^\t\n -~]/.test(typed)) return { reason: "untypeable", detail: "it is not plain ASCII" };
  const isLong = typed.replace(/\s+/g, " ").length > MOST_TYPED || typed.split("\n").length > MOST_TYPED_LINES;
  return isLong ? { reason: "untypeable", detail: "it is too long" } : undefined;
}

const NO_OUTCOME_REASONS: Record<NoOutcome["reason"], Reason> = {
  unsupported: "unsupported",
  outside: "unknowable",
  unstable: "unknowable",
  endless: "endless",
  flood: "endless",
  memory: "endless",
  exit: "untypeable",
  unprintable: "untypeable",
};

export function withoutOutcome({ reason, detail }: NoOutcome): Rejection {
  return { reason: NO_OUTCOME_REASONS[reason], detail: `it ${detail}` };
}

/** What the thread says that bears on whether a failure is meant. */
export interface Evidence {
  claim: Claim;
  /** The thread as a whole says that this block is wrong, or asks whether it can be written. */
  isInQuestion: boolean;
  /** The thread's prose, pasted output and comments. */
  words: Set<string>;
  text: string;
  /** The lines that the block itself gave to the program, without spaces. */
  ownLines: string[];
  /** The same of the line that is marked as an error. */
  markedLines?: string[];
}

export function squeezed(code: string): string[] {
  return code
    .split("\n")
    .map((line) => line.replace(/[\s;,]+/g, ""))
    .filter(Boolean);
}

export const ABOUT_UNUSED =
  /\b(declared|imported) (and|but) (not|never) used|\bunused (variable|import|parameter)|never used\b/i;

/** A compile error is worth a card only if it is the one that the document is about. */
export function accidental(
  error: CompileError,
  code: string,
  language: Language,
  evidence: Evidence,
): Rejection | undefined {
  const { claim, isInQuestion, ownLines, markedLines } = evidence;
  const lines = code.split("\n");
  const errors = errorsOf(error).map(({ line, message }) => {
    const [detail = ""] = message.split("\n");
    return { detail, kind: language.kindOfError(message), text: squeezed(lines[line - 1] ?? "")[0] ?? "" };
  });
  const isQuoted = (detail: string): boolean =>
    evidence.text.includes(detail.replace(/^E\d+: /, "").split(/ \(| in this/)[0] ?? "");
  for (const { detail, kind, text } of errors) {
    const isMarked = claim.fails && markedLines?.includes(text) === true;
    const isEchoed = coverage(wordsOf(detail), evidence.words) >= 0.6;
    // A name that is declared, but out of scope, is a rule like any other.
    const name = /(?:undefined: |`)(\w+)/.exec(detail)?.[1];
    const isOutOfScope =
      /\bscope/i.test(evidence.text) && new RegExp(`(\\b${name} :=|(let|var|mut) ${name}\\b)`).test(code);
    if (kind === "undefined" && !isOutOfScope) return { reason: "undefined-name", detail };
    const isMeant = {
      undefined: claim.fails || isInQuestion,
      unused: ABOUT_UNUSED.test(evidence.text),
      incomplete: isQuoted(detail),
      syntax:
        (claim.fails || isInQuestion) &&
        (isMarked || /syntax error|unexpected/i.test(claim.words) || ownLines.length <= 4),
      rule: isMarked || (claim.fails && !markedLines) || ((isInQuestion || markedLines !== undefined) && isEchoed),
    }[kind];
    if (!isMeant) return { reason: kind === "syntax" || kind === "incomplete" ? "fragment" : "accident", detail };
  }
  const isOwn = errors.some(({ text }) => ownLines.includes(text));
  const isFocused = blamedLines(error).length <= MOST_BLAMED;
  return isFocused && (isOwn || claim.failsToCompile) ? undefined : { reason: "accident", detail: errors[0]?.detail };
}
