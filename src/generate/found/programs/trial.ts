import type { Judge } from "../../../languages/judge.ts";
import { rulesOf } from "../../../languages/rules/index.ts";
import { brokenRule } from "../../../languages/rules/proof.ts";
import type { Sketch } from "../../../languages/sketch.ts";
import type { Rejection } from "../left-out.ts";
import { type Block, proseOf } from "../read/blocks.ts";
import { SPEAKS_OF_PANIC } from "../read/cue-words.ts";
import { tooLong, untypeable, withoutOutcome } from "./fairness.ts";
import { prints, type Result } from "./found.ts";

/** What fits an 80-column terminal beside the line numbers. */
const WIDEST_AS_WRITTEN = 74;

/** The language version that a block is meant for. */
export async function versionOf({ attributes, reader, code, language }: Block, judge: Judge): Promise<string> {
  return (
    attributes.languageVersion ??
    reader.versionOf?.(code, judge.project !== undefined) ??
    (await judge.toolchain(language.name)).languageVersion
  );
}

/** Formats and judges the programs that are made from one block. */
export class Trial {
  private readonly mayPanic: boolean;
  /** A formatter would spoil a quiz on how something is parsed, and its answer may quote what the formatter changes. */
  private readonly keepsLayout: boolean;

  constructor(
    readonly block: Block,
    /** The section's other blocks, the likeliest to lend a declaration first. */
    readonly neighbours: Sketch[],
    private readonly languageVersion: string,
    private readonly judge: Judge,
  ) {
    const { attributes, span, reader, code } = block;
    const { bare } = reader.scan(code);
    const isWhole = !block.language.hasMain || reader.sketch(bare).entry !== undefined;
    const isNarrow = bare.split("\n").every((line) => line.trimEnd().length <= WIDEST_AS_WRITTEN);
    this.keepsLayout = span.isAsked && !block.part.asked && isWhole && isNarrow && block.language.isLayoutTelling;
    this.mayPanic = attributes.expects === "panics" || span.isAsked || isWhole || SPEAKS_OF_PANIC.test(proseOf(block));
  }

  /** Puts a program together, with the boilerplate that it needs. */
  ofSketch(sketch: Sketch, keepUnused = false): Promise<Result | Rejection> {
    const { languageVersion, neighbours } = this;
    return this.ofCode(this.block.reader.assemble(sketch, { languageVersion, neighbours, keepUnused }));
  }

  async ofCode(code: string): Promise<Result | Rejection> {
    const { block, languageVersion, judge } = this;
    const { language, reader } = block;
    const draft = { language: language.name, languageVersion, code };
    const program = this.keepsLayout ? draft : await judge.format(draft);
    const hazard = reader.hazardOf(program.code);
    const isKnowable = hazard === undefined || hazard.kind === "suspect";
    const diagnosis = await judge.diagnose(
      program,
      isKnowable && this.isWorthRunning(program.code) ? "prints" : "compiles",
    );
    if (diagnosis.type === "no-outcome") {
      const unaskable = withoutOutcome(diagnosis);
      const stillCompiles = ["unstable", "unprintable", "exit", "platform"].includes(diagnosis.reason);
      return stillCompiles ? { program, diagnosis: { type: "compiles" }, unaskable } : unaskable;
    }
    if (!isKnowable && diagnosis.type === "compiles") {
      const unaskable: Rejection = { reason: "unknowable", detail: `it ${hazard.detail}` };
      return hazard.kind === "outside" ? unaskable : { program, diagnosis, unaskable };
    }
    return {
      program,
      diagnosis,
      rule: brokenRule(rulesOf(language), { code: program.code, diagnosis }, reader),
      unaskable: "output" in diagnosis ? untypeable(diagnosis.output, program.code) : undefined,
    };
  }

  private isWorthRunning(code: string): boolean {
    const { block } = this;
    if (block.attributes.isNotRun || tooLong(code, block)) return false;
    return block.reader.sketch(code).statements.length > 0 && (this.mayPanic || prints(code, block));
  }
}
