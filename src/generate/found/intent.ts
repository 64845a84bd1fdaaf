/** A failure is worth a card only if it is the one that the document is about. */
import { blamedLines, errorsOf } from "../../deck/outcome.ts";
import type { CompileError } from "../../deck/schema.ts";
import type { ErrorKind } from "../../languages/language.ts";
import { coverage, wordsOf } from "../similarity.ts";
import { FAILS } from "./claims.ts";
import { type Finding, squeezed } from "./finding.ts";
import type { Reason, Rejection } from "./omission.ts";

const MOST_BLAMED = 3;
/** A block this short has no room for an error other than the one discussed. */
const SHORT_BLOCK = 4;
export const ASKS_IF_POSSIBLE =
  /\b(is it possible|can (I|there|we|you)|is there a(ny)? way|is (this|that) (valid|legal|allowed))\b/i;
const ABOUT_UNUSED =
  /\b(declared|imported) (and|but) (not|never) used|\bunused (variable|import|parameter)|never used\b/i;
const ABOUT_PANICS = /panic|deadlock|crash|fatal|run.?time error|out of (range|bounds)/i;
const REASONS: Record<ErrorKind, Reason> = {
  undefined: "undefined-name",
  unused: "accident",
  incomplete: "fragment",
  syntax: "fragment",
  rule: "accident",
};

/** A message less its positions and asides. */
export function gistOf(message: string): string {
  return message.replace(/ \([^()]*\)|\n[\s\S]*/g, "");
}

/** What a thread says, in its prose, its pasted output and its comments. */
export class Intent {
  readonly isAboutUnused: boolean;
  private readonly words: Set<string>;
  private readonly speaksOfFailure: boolean;
  /** The errors found to be meant so far. An answer may show another way to make one. */
  private readonly meant = new Set<string>();

  constructor(
    private readonly text: string,
    /** A source file is taken to mean what it does. In a page, any block may be the subject; in a Q&A, the question's. */
    private readonly form: "source" | "page" | "question",
  ) {
    this.words = wordsOf(text);
    this.isAboutUnused = ABOUT_UNUSED.test(text);
    this.speaksOfFailure = FAILS.test(text) || ASKS_IF_POSSIBLE.test(text);
  }

  mayPanic({ claim }: Pick<Finding, "claim">): boolean {
    return this.form === "source" || ABOUT_PANICS.test(claim.words) || ABOUT_PANICS.test(this.text);
  }

  /** Why the finding's failure is an accident, if it is one. */
  accidentIn(finding: Finding): Rejection | undefined {
    const { outcome } = finding;
    if (outcome.type === "compile-error") return this.accidentalError(finding, outcome);
    if (outcome.type !== "panics") return undefined;
    // Talk of panics is about programs as they were written, not as we changed them.
    const isAsWritten = finding.completion.how !== "applied" && finding.reading.origin === "written";
    if (isAsWritten ? this.mayPanic(finding) : ABOUT_PANICS.test(finding.claim.words)) return undefined;
    return { reason: "accident", detail: outcome.message.split("\n")[0] };
  }

  private accidentalError(finding: Finding, outcome: CompileError): Rejection | undefined {
    const { block, reading, program, completion } = finding;
    const lines = program.code.split("\n");
    const borrowed = new Set(completion.foreign.flatMap(({ text }) => squeezed(text)));
    const own = squeezed(reading.code);
    for (const { line, message } of errorsOf(outcome)) {
      const [detail = ""] = message.split("\n");
      const [blamed = ""] = squeezed(lines[line - 1] ?? "");
      const kind = block.language.kindOfError(message);
      const isMisplaced = (borrowed.has(blamed) && !own.includes(blamed)) || blamedLines(outcome).length > MOST_BLAMED;
      if (isMisplaced || !this.isMeant(finding, kind, detail, blamed)) return { reason: REASONS[kind], detail };
    }
    this.meant.add(gistOf(outcome.message));
    return undefined;
  }

  private isMeant(
    { block, reading, claim, program, completion }: Finding,
    kind: ErrorKind,
    message: string,
    blamed: string,
  ): boolean {
    const { mark, origin } = reading;
    const isAtMark = mark !== undefined && squeezed(mark.code).includes(blamed);
    const isMarked = isAtMark && mark.saysError;
    const isSaid =
      !mark && (claim.fails || this.form === "source" || (this.form === "page" && /\bmust\b/.test(claim.words)));
    const isSubject =
      this.speaksOfFailure &&
      origin === "written" &&
      !claim.compiles &&
      (this.form === "page" || block.part.asked === true);
    // Compilers reword their messages, and people paraphrase them.
    const echo = coverage(wordsOf(gistOf(message)), this.words);
    const isShort = squeezed(reading.code).length <= SHORT_BLOCK;
    switch (kind) {
      case "rule":
        return (
          isMarked ||
          isSaid ||
          (origin === "written" && !claim.compiles && this.meant.has(gistOf(message))) ||
          (isSubject &&
            completion.how === "whole" &&
            block.language.rules.errors.some(({ when }) => when.test(message))) ||
          (isAtMark && echo >= 0.3) ||
          (isSubject && echo >= (completion.sketch.entry ? 0.25 : 0.5))
        );
      case "unused":
        return this.isAboutUnused || (isShort && !mark && claim.fails);
      case "incomplete":
        return this.text.includes(message.replace(/^E\d+: /, "").replace(/ \(.*| in this block| on left side.*/, ""));
      case "syntax": {
        const isDoubted = claim.failsToCompile || ASKS_IF_POSSIBLE.test(claim.words);
        return (
          isMarked ||
          this.text.includes(message) ||
          (isSaid && /syntax|unexpected/i.test(claim.words)) ||
          (isDoubted && isShort)
        );
      }
      case "undefined": {
        // A name that is declared, but out of scope or not exported, breaks a rule like any other.
        const name = /(?:undefined: (?:\w+\.)?|`)(\w+)/.exec(message)?.[1];
        const isDeclared = new RegExp(`\\b${name} :=|\\b(let|var|mut|func|type) ${name}\\b`).test(program.code);
        return isDeclared && /\bscope|export/i.test(this.text) && (isMarked || isSaid || isSubject);
      }
    }
  }
}
