import type { Outcome } from "../../deck/schema.ts";
import type { Judge } from "../../languages/judge.ts";
import type { Program, Reader } from "../../languages/language.ts";
import type { Sketch } from "../../languages/sketch.ts";
import type { Part, Thread } from "../read/thread.ts";
import { wordsOf } from "../similarity.ts";
import type { Block } from "./blocks.ts";
import { type Claim, claimOf, contradiction, FAILS } from "./claims.ts";
import { type Completion, completionsOf, pruned } from "./complete.ts";
import {
  ABOUT_UNUSED,
  accidental,
  fragmentary,
  spoiled,
  squeezed,
  tooLong,
  untypeable,
  withoutOutcome,
} from "./fairness.ts";
import { isRejection, type Rejection } from "./omission.ts";
import { type Reading, readingsOf } from "./twins.ts";

/** A whole program from a block, with an outcome that is no accident. */
export interface Finding {
  block: Block;
  reading: Reading;
  completion: Completion;
  claim: Claim;
  program: Program;
  /** "compiles" if it was not run, or its output can't be asked for. */
  outcome: Outcome;
  /** Why its output can't be asked for, though it prints. */
  unaskable?: Rejection;
  /** What the document says in place of the outcome. */
  stated?: string;
}

/** How many blocks before and after one may lend it declarations. */
const EARLIER = 30;
const LATER = 3;
const ASKS_IF_POSSIBLE =
  /\b(is it possible|can (I|there|we|you)|is there a(ny)? way|is (this|that) (valid|legal|allowed))\b/i;

/** Completes and judges the blocks that one thread has in one language. */
export class Trial {
  /** Those that the compiler contradicts, whether or not they make a card. */
  readonly disagreements: Finding[] = [];
  private readonly sketches: Sketch[];
  private readonly text: string;
  private readonly words: Set<string>;
  private readonly codeParts: Set<Part>;
  private readonly questionFails: boolean;
  private readonly keepUnused: boolean;

  constructor(
    private readonly thread: Thread,
    private readonly blocks: Block[],
    private readonly reader: Reader,
    private readonly judge: Judge,
  ) {
    const scans = blocks.map(({ code }) => reader.scan(code));
    this.sketches = scans.map(({ bare }) => reader.sketch(bare.replace(/\n[ \t]+(?=\n)/g, "")));
    this.codeParts = new Set(blocks.map(({ part }) => part));
    const prose = thread.parts.filter((part) => !this.codeParts.has(part));
    const remarks = scans.flatMap(({ comments }) => comments);
    this.text = [thread.title, ...[...prose, ...remarks].map(({ text }) => text)].join("\n");
    this.words = wordsOf(this.text);
    this.questionFails = FAILS.test(this.text) || ASKS_IF_POSSIBLE.test(this.text);
    this.keepUnused = ABOUT_UNUSED.test(this.text);
  }

  /** For each reading of the block at this position, a finding or the reason for none. */
  async findingsAt(position: number): Promise<(Finding | Rejection)[]> {
    const block = this.blocks[position];
    if (!block) return [];
    const earlier = this.sketches.slice(Math.max(0, position - EARLIER), position);
    const later = this.sketches.slice(position + 1, position + 1 + LATER);
    const results: (Finding | Rejection)[] = [];
    for (const reading of readingsOf(block.code, this.reader)) {
      const broken = fragmentary(this.reader.scan(reading.code));
      results.push(broken ?? (await this.firstFinding(block, reading, earlier, later)));
    }
    return results;
  }

  private async firstFinding(
    block: Block,
    reading: Reading,
    earlier: Sketch[],
    later: Sketch[],
  ): Promise<Finding | Rejection> {
    const claim = claimOf(block, reading, this.thread.parts, this.codeParts);
    const own = this.reader.sketch(reading.code);
    const languageVersion = block.languageVersion ?? (await this.judge.toolchain(block.language.name)).languageVersion;
    const surroundings = { languageVersion, neighbours: [...earlier, ...later], keepUnused: this.keepUnused };
    const programOf = (sketch: Sketch): Program => ({
      language: block.language.name,
      languageVersion,
      code: this.reader.assemble(sketch, surroundings),
    });
    const tried = new Set<string>();
    let rejection: Rejection = { reason: "fragment" };
    for (const completion of completionsOf(own, earlier, later)) {
      let draft = programOf(completion.sketch);
      if (tried.has(draft.code)) continue;
      tried.add(draft.code);
      if (tooLong(draft.code) && completion.sketch.statements.length > 0) {
        draft = programOf(pruned(completion.sketch, own.entry ? [] : own.declarations));
        if (completion.how === "whole") completion.how = "borrowed";
      }
      const result = tooLong(draft.code) ?? (await this.judged({ block, reading, completion, claim }, draft));
      if (!isRejection(result)) return result;
      rejection = result;
    }
    return rejection;
  }

  private async judged(attempt: Omit<Finding, "program" | "outcome">, draft: Program): Promise<Finding | Rejection> {
    const { block, reading, completion, claim } = attempt;
    const program = await this.judge.format(draft);
    const scan = this.reader.scan(program.code);
    const unfit = tooLong(program.code) ?? spoiled(scan);
    if (unfit) return unfit;
    const hazard = this.reader.hazardOf(program.code);
    const isOpen = hazard !== undefined && hazard.kind !== "suspect";
    const mayShow = block.language.printing.test(scan.masked) || /panic|deadlock/i.test(this.text + claim.words);
    const runs =
      mayShow && !isOpen && completion.sketch.statements.length > 0 && !block.part.labels?.includes("no_run");
    const verdict = await this.judge.verdict(program, runs ? "prints" : "compiles");
    if (verdict.type === "no-outcome") return withoutOutcome(verdict);
    if (isOpen && verdict.type === "compiles") return { reason: "unknowable", detail: `it ${hazard.detail}` };
    const finding: Finding = { ...attempt, program, outcome: verdict, stated: contradiction(claim, verdict) };
    const unaskable = "output" in verdict ? untypeable(verdict.output) : undefined;
    if (unaskable?.reason === "unknowable") return unaskable;
    const accident = this.accidentIn(finding);
    // Only the block's own text can show the document wrong: a completion may be at fault itself.
    if (finding.stated && completion.how !== "whole") {
      return accident ?? { reason: "accident", detail: `completed, it no longer ${finding.stated}` };
    }
    const isFragment = accident?.reason === "fragment" || accident?.reason === "undefined-name";
    if (finding.stated && !isFragment && reading.origin === "written") this.disagreements.push(finding);
    return accident ?? { ...finding, unaskable };
  }

  private accidentIn({ block, reading, claim, program, outcome }: Finding): Rejection | undefined {
    if (outcome.type === "panics") {
      const isMeant =
        this.thread.standalone || /panic|deadlock|crash|fatal|run.?time error/i.test(this.text + claim.words);
      return isMeant ? undefined : { reason: "accident", detail: outcome.message.split("\n")[0] };
    }
    if (outcome.type !== "compile-error") return undefined;
    const isSubject = block.part.asked === true || !this.thread.parts.some(({ asked }) => asked);
    return accidental(outcome, program.code, block.language, {
      claim: this.thread.standalone && !reading.mark ? { ...claim, fails: true } : claim,
      isInQuestion: isSubject && reading.origin !== "trimmed" && this.questionFails && !claim.compiles,
      words: this.words,
      text: this.text,
      ownLines: squeezed(reading.code),
      markedLines: reading.mark && squeezed(reading.mark.code),
    });
  }
}
