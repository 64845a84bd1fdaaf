import { rmSync } from "node:fs";
import pLimit from "p-limit";
import { answerOf } from "../deck/outcome.ts";
import type { CodeCard, Deck, LanguageName, Outcome, Variant } from "../deck/schema.ts";
import { CANT_BE_BUILT } from "./ending.ts";
import { LANGUAGES } from "./index.ts";
import type { Sandbox } from "./job.ts";
import {
  type Build,
  type Diagnosis,
  type Ending,
  type NoOutcome,
  noOutcome,
  outcomeOf,
  type Program,
  type Toolchain,
  type Verdict,
} from "./language.ts";
import { Memory, thisBuild } from "./memory.ts";
import { stopProcesses } from "./process.ts";
import { makeWorkFolder } from "./sandbox.ts";

/** What is asked of a program. For "compiles" it is not run. */
export type Question = CodeCard["kind"];

/** Far more than can run at once, so that Go's programs find others to be linked with. */
const MOST_IN_HAND = 48;
const RUNS = 3;
/** A Go map of two keys comes out the same way seven times in eight, so 100 runs agree by luck about once in 600,000. */
const SUSPECT_RUNS = 100;

async function runRepeatedly(build: Build, runs: number): Promise<Ending> {
  const verdicts = await build.run(runs);
  const [first] = verdicts;
  if (first?.type === "no-outcome") return first;
  const agree = first && new Set(verdicts.map((verdict) => JSON.stringify(verdict))).size === 1;
  return agree ? first : noOutcome("unstable", "prints something different on each run");
}

function isLasting(verdict: Verdict): boolean {
  return verdict.type !== "no-outcome" || !verdict.detail.startsWith(CANT_BE_BUILT);
}

/** Asks the real toolchains about programs. */
export class Judge {
  private readonly toolchains = new Map<LanguageName, Promise<Toolchain>>();
  private readonly inTurn = pLimit(MOST_IN_HAND);
  private readonly memory: Memory;
  private readonly runs = new Memory();
  private readonly folders = new Set<string>();
  private closed = false;

  /** With no cache folder, every program is judged afresh. */
  constructor(
    private readonly sandbox: Sandbox,
    cache?: string,
  ) {
    this.memory = new Memory(cache);
  }

  toolchain(language: LanguageName): Promise<Toolchain> {
    const toolchain = this.toolchains.get(language) ?? LANGUAGES[language].openToolchain(this.sandbox);
    this.toolchains.set(language, toolchain);
    return toolchain;
  }

  async toolchainNames(languages: LanguageName[]): Promise<Deck["toolchains"]> {
    const names: Deck["toolchains"] = {};
    for (const language of new Set(languages)) names[language] = (await this.toolchain(language)).name;
    return names;
  }

  /** The program in standard form. One that does not parse stays as it is. */
  async format(program: Program): Promise<Program> {
    const toolchain = await this.toolchain(program.language);
    const code = await this.memory.recall(["format", toolchain.name, program.languageVersion, program.code], () =>
      this.inFolder((folder) => toolchain.format(program, folder)),
    );
    return { ...program, code: code ?? program.code };
  }

  async verdict(program: Program, question: Question): Promise<Verdict> {
    const diagnosis = await this.diagnose(program, question);
    return diagnosis.type === "no-outcome" ? diagnosis : outcomeOf(diagnosis);
  }

  /** An outcome counts only if it owes nothing to the world outside, and several runs agree on it. */
  async diagnose(program: Program, question: Question): Promise<Diagnosis | NoOutcome> {
    const toolchain = await this.toolchain(program.language);
    const judge = async (folder: string): Promise<Diagnosis | NoOutcome> => {
      const build = await toolchain.build(program, folder);
      if (build.type !== "built") return build;
      if (question === "compiles") return { type: "compiles" };
      const hazard = (await LANGUAGES[program.language].openReader()).hazardOf(program.code);
      if (hazard?.kind === "outside") return noOutcome("outside", hazard.detail);
      const runs = hazard ? SUSPECT_RUNS : RUNS;
      return this.runs.recall([build.fingerprint ?? program, runs], () => runRepeatedly(build, runs));
    };
    const inputs = [question, toolchain.name, this.sandbox.isolated, program.languageVersion, program.code];
    return this.memory.recall(inputs, () => this.inFolder(judge), isLasting);
  }

  /** The newest older language version under which the answer is another. */
  async olderOutcome(program: Program, question: Question, outcome: Outcome): Promise<Variant["older"]> {
    const versions = (await this.toolchain(program.language)).olderVersions(program.languageVersion);
    const differenceIn = async (languageVersion: string): Promise<Variant["older"]> => {
      const older = await this.verdict({ ...program, languageVersion }, question);
      if (older.type === "no-outcome" || answerOf(older) === answerOf(outcome)) return undefined;
      return { languageVersion, outcome: older };
    };
    // Most programs agree with the oldest version, and then with all in between.
    const oldest = versions.at(-1);
    if (!oldest || !(await differenceIn(oldest))) return undefined;
    for (const version of versions) {
      const difference = await differenceIn(version);
      if (difference) return difference;
    }
    return undefined;
  }

  /** Keeps the result of work that rests only on its input, these languages' toolchains and this build of doesit. */
  async remember<T>(
    languages: LanguageName[],
    input: unknown,
    work: () => Promise<T>,
    keep: (value: T) => boolean,
  ): Promise<T> {
    const toolchains = await this.toolchainNames(languages).catch(() => undefined);
    return toolchains
      ? this.memory.recall([thisBuild(), toolchains, this.sandbox.isolated, input], work, keep)
      : work();
  }

  /** Drops the work that is waiting, stops what runs, and removes its files. */
  close(): void {
    this.closed = true;
    this.inTurn.clearQueue();
    stopProcesses();
    for (const folder of this.folders) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }

  private inFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
    const stopIfClosed = (): void => {
      if (this.closed) throw new Error("judging was stopped");
    };
    return this.inTurn(async () => {
      stopIfClosed();
      const folder = makeWorkFolder();
      this.folders.add(folder);
      try {
        const result = await work(folder);
        // What a killed process seemed to say must not be remembered.
        stopIfClosed();
        return result;
      } finally {
        this.folders.delete(folder);
        rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
      }
    });
  }
}
