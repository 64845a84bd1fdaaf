import type { Judge } from "../../languages/judge.ts";
import type { Program, Reader, Surroundings } from "../../languages/language.ts";
import type { Sketch } from "../../languages/sketch.ts";
import type { Part, Thread } from "../read/thread.ts";
import type { Block } from "./blocks.ts";
import { claimOf, contradiction, NO_CLAIM } from "./claims.ts";
import { type Context, completionsOf, pruned } from "./complete.ts";
import { fragmentary, spoiled, tooLong, untypeable, withoutOutcome } from "./fairness.ts";
import { type Finding, runs, squeezed } from "./finding.ts";
import { Intent } from "./intent.ts";
import { isRejection, type Rejection } from "./omission.ts";
import { type Reading, readingsOf } from "./twins.ts";

type Attempt = Pick<Finding, "block" | "reading" | "completion" | "claim">;

/** How many blocks before and after one may lend it declarations. */
const EARLIER = 30;
const LATER = 3;

/** Completes and judges the blocks that one thread has in one language. */
export class Trial {
  /** The findings that contradict the document, whether or not they make a card. */
  readonly disagreements: Finding[] = [];
  private readonly sketches: Sketch[];
  private readonly codeParts: Set<Part>;
  private readonly intent: Intent;

  constructor(
    private readonly thread: Thread,
    private readonly blocks: Block[],
    private readonly reader: Reader,
    private readonly judge: Judge,
  ) {
    const scans = blocks.map(({ code }) => reader.scan(code));
    this.sketches = scans.map(({ bare }) => reader.sketch(bare.replace(/\n[ \t]+(?=\n)/g, "")));
    this.codeParts = new Set(blocks.map(({ part }) => part));
    const said = [
      ...thread.parts.filter((part) => !this.codeParts.has(part)),
      ...scans.flatMap((scan) => scan.comments),
    ];
    const form = thread.standalone ? "source" : thread.parts.some(({ asked }) => asked) ? "question" : "page";
    this.intent = new Intent([thread.title, ...said.map(({ text }) => text)].join("\n"), form);
  }

  /** For each reading of a block, a finding or the reason for none. */
  async findingsOf(block: Block): Promise<(Finding | Rejection)[]> {
    const position = this.blocks.indexOf(block);
    const earlier = this.sketches.slice(Math.max(0, position - EARLIER), position);
    const asked = earlier.filter((sketch) => this.blocks[this.sketches.indexOf(sketch)]?.part.asked);
    const context = {
      earlier,
      asked,
      isAnswer: asked.length > 0 && !block.part.asked,
      later: this.sketches.slice(position + 1, position + 1 + LATER),
    };
    const results: (Finding | Rejection)[] = [];
    for (const reading of readingsOf(block.code, this.reader)) {
      results.push(fragmentary(this.reader.scan(reading.code)) ?? (await this.firstFinding(block, reading, context)));
    }
    return results;
  }

  /** A finding's program after a change, completed and judged again. The document makes no claim about it. */
  async revised({ block, reading, completion, program }: Finding, code: string): Promise<Finding | undefined> {
    const sketch = this.reader.sketch(code);
    const surroundings = { ...program, neighbours: [], keepUnused: this.intent.isAboutUnused };
    const attempt = { block, reading, completion: { ...completion, sketch }, claim: NO_CLAIM };
    const result = await this.judged(attempt, { ...program, code: this.reader.assemble(sketch, surroundings) });
    return isRejection(result) ? undefined : result;
  }

  private async firstFinding(block: Block, reading: Reading, context: Context): Promise<Finding | Rejection> {
    const claim = claimOf(block, reading, this.thread.parts, this.codeParts);
    const surroundings = {
      languageVersion: block.languageVersion ?? (await this.judge.toolchain(block.language.name)).languageVersion,
      neighbours: [...context.earlier, ...context.later],
      keepUnused: this.intent.isAboutUnused,
    };
    let rejection: Rejection = { reason: "fragment" };
    for (const completion of completionsOf(this.reader.sketch(reading.code), context)) {
      const result = await this.attempt({ block, reading, completion, claim }, surroundings);
      if (!isRejection(result)) return result;
      rejection = result;
    }
    return rejection;
  }

  /** Tries a completion, and then a smaller one if it is too long or some of its declarations need unknown names. */
  private async attempt(attempt: Attempt, surroundings: Surroundings): Promise<Finding | Rejection> {
    const { sketch } = attempt.completion;
    const { languageVersion } = surroundings;
    const draft = {
      language: attempt.block.language.name,
      languageVersion,
      code: this.reader.assemble(sketch, surroundings),
    };
    const result = tooLong(draft.code) ?? (await this.judged(attempt, draft));
    const verdict = isRejection(result) ? result : this.accepted(result);
    if (!isRejection(verdict)) return verdict;
    const isUndefined = verdict.reason === "undefined-name" && !isRejection(result);
    const smaller = verdict.reason === "too-long" ? pruned(sketch) : isUndefined ? withoutUndefined(result) : sketch;
    if (smaller.declarations.length === sketch.declarations.length) return verdict;
    const retried = await this.attempt(
      { ...attempt, completion: { ...attempt.completion, sketch: smaller, how: "cut" } },
      surroundings,
    );
    return isRejection(retried) ? verdict : retried;
  }

  private async judged(attempt: Attempt, draft: Program): Promise<Finding | Rejection> {
    const { block, claim } = attempt;
    const program = await this.judge.format(draft);
    const scan = this.reader.scan(program.code);
    const unfit = tooLong(program.code) ?? spoiled(scan);
    if (unfit) return unfit;
    const hazard = this.reader.hazardOf(program.code);
    const isKnowable = hazard === undefined || hazard.kind === "suspect";
    const mayShow = block.language.printing.test(scan.masked) || this.intent.mayPanic(attempt);
    const isRun = isKnowable && mayShow && runs(attempt) && !block.part.labels?.includes("no_run");
    const verdict = await this.judge.verdict(program, isRun ? "prints" : "compiles");
    if (verdict.type === "no-outcome") {
      const unaskable = withoutOutcome(verdict);
      return verdict.reason === "unstable"
        ? { ...attempt, program, outcome: { type: "compiles" }, unaskable }
        : unaskable;
    }
    const finding = { ...attempt, program, outcome: verdict };
    if (!isKnowable && verdict.type === "compiles") {
      const unaskable: Rejection = { reason: "unknowable", detail: `it ${hazard.detail}` };
      return hazard.kind === "outside" ? unaskable : { ...finding, unaskable };
    }
    const unaskable = "output" in verdict ? untypeable(verdict.output, program.code) : undefined;
    return {
      ...finding,
      unaskable,
      stated: unaskable?.reason === "unknowable" ? undefined : contradiction(claim, verdict),
    };
  }

  private accepted(finding: Finding): Finding | Rejection {
    const { stated, completion, reading, block } = finding;
    const accident = this.intent.accidentIn(finding);
    // A program that we cut or patched was never meant to be run, but it does compile.
    if (accident && finding.outcome.type === "panics" && (reading.origin === "trimmed" || completion.how === "applied"))
      return { ...finding, outcome: { type: "compiles" }, stated: undefined, panic: finding.outcome.message };
    if (!stated || accident?.reason === "fragment" || accident?.reason === "undefined-name") return accident ?? finding;
    // Only the block's own text can show the document wrong. Prose beside mere declarations may be about their use.
    const isDeclaration = !runs(finding) && !reading.mark && !block.part.labels?.includes("compile_fail");
    if (completion.how !== "whole" || isDeclaration) {
      return (
        accident ?? { reason: "fragment", detail: `the document says that it ${stated}, but not all of it is there` }
      );
    }
    this.disagreements.push(finding);
    return accident ?? finding;
  }
}

/** A list of declarations, less those that the compiler blames for an unknown name. */
function withoutUndefined({ completion: { sketch }, block, program, outcome }: Finding): Sketch {
  if (sketch.statements.length > 0 || outcome.type !== "compile-error") return sketch;
  const lines = program.code.split("\n");
  const [blamed = ""] =
    block.language.kindOfError(outcome.message) === "undefined" ? squeezed(lines[outcome.line - 1] ?? "") : [];
  const declarations = sketch.declarations.filter(({ text }) => !squeezed(text).includes(blamed));
  return declarations.length > 1 ? { ...sketch, declarations } : sketch;
}
