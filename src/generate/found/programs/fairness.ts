/** The tests that a found program must pass. Each gives the reason to leave it out, or nothing. */
import type { NoOutcome } from "../../../languages/language.ts";
import { depthChange, isBalanced, type Scan } from "../../../languages/scan.ts";
import type { Reason, Rejection } from "../left-out.ts";
import type { Block } from "../read/blocks.ts";
import { bodyLines } from "./found.ts";

/** Not counting those that only close a bracket. */
const MOST_LINES = 24;
/** Someone chose each line of a quiz. */
const MOST_QUIZ_LINES = 32;
const WIDEST = 110;
/** Numbers in an output that are nowhere in the code have to be worked out or recalled. */
const MOST_WORKED_OUT = 4;
const MOST_TYPED = 60;
const MOST_TYPED_LINES = 6;
const ELISION = /^[ \t]*\.{2,}[ .]*$|[{,(] *\.{3} *[)}]|\{ *\.{3}(?![\w$[({])/gm;
const SPOILER = /(wont|will|not|doesnt|never|cant|should)_?(compile|work|fail|panic)|compile_?(error|fail)/i;
const TELLING_NAME = /(\b|_)([Bb]ad|[Bb]roken|[Ww]rong|[Ii]llegal|[Ii]ncorrect)(?![a-z])\w*/;
const TELLING_STRING =
  /"[^"\n]*(\b(not|n't|won't) (compile|be (printed|reached))|compil\w+ error|\bunreachable|\bit work(s|ed)|never (gets? )?(printed|reached))/i;

/** An ellipsis alone between two declarations hides nothing that either needs. */
function hasElision(masked: string): boolean {
  const found = [...masked.matchAll(ELISION)];
  return found.some(({ 0: text, index }) => !/^\s*\.{3,}\s*$/.test(text) || depthChange(masked.slice(0, index)) > 0);
}

export function fragmentary({ masked }: Scan): Rejection | undefined {
  if (!isBalanced(masked)) return { reason: "fragment", detail: "its brackets are unbalanced" };
  return hasElision(masked) ? { reason: "fragment", detail: "it has ... in place of code" } : undefined;
}

export function lengthOf(code: string, block: Block): number {
  return bodyLines(code, block).filter((line) => /\w/.test(line)).length;
}

export function tooLong(code: string, block: Block): Rejection | undefined {
  const lines = code.trimEnd().split("\n");
  const isQuiz = block.span.isAsked && !block.part.asked;
  if (lengthOf(code, block) > (isQuiz ? MOST_QUIZ_LINES : MOST_LINES)) {
    return { reason: "too-long", detail: `${lines.length} lines` };
  }
  return lines.some((line) => line.length > WIDEST) ? { reason: "too-long", detail: "a very wide line" } : undefined;
}

export function spoiled({ bare, masked }: Scan): Rejection | undefined {
  const spoiler = SPOILER.exec(masked) ?? TELLING_NAME.exec(masked) ?? TELLING_STRING.exec(bare);
  return spoiler ? { reason: "spoiler", detail: spoiler[0] } : undefined;
}

export function untypeable(output: string, code: string): Rejection | undefined {
  const typed = output.trim();
  if (/0x[0-9a-f]{5,}/.test(typed)) return { reason: "unknowable", detail: "it prints an address" };
  if (/[^\t\n -~]/.test(typed)) return { reason: "untypeable", detail: "it is not plain ASCII" };
  const workedOut = new Set(typed.match(/\d{2,}/g)?.filter((digits) => !code.includes(digits)));
  if (
    workedOut.size > MOST_WORKED_OUT ||
    [...workedOut].some((digits) => digits.length > 6 && typed.includes(`.${digits}`))
  ) {
    return { reason: "unknowable", detail: "it needs arithmetic that can't be done in the head" };
  }
  const isLong = typed.replace(/\s+/g, " ").length > MOST_TYPED || typed.split("\n").length > MOST_TYPED_LINES;
  return isLong ? { reason: "untypeable", detail: "it is too long" } : undefined;
}

const NO_OUTCOME_REASONS: Record<NoOutcome["reason"], Reason> = {
  unsupported: "unsupported",
  version: "unsupported",
  outside: "unknowable",
  unstable: "unknowable",
  endless: "endless",
  flood: "endless",
  memory: "endless",
  exit: "untypeable",
  unprintable: "untypeable",
  platform: "platform",
};

export function withoutOutcome({ reason, detail }: NoOutcome): Rejection {
  return { reason: NO_OUTCOME_REASONS[reason], detail: `it ${detail}` };
}
