import { AsyncLocalStorage } from "node:async_hooks";
import { realpathSync, rmSync } from "node:fs";
import pLimit from "p-limit";
import { answerOf } from "../deck/outcome.ts";
import type { CodeCard, Deck, LanguageName, Outcome, Variant } from "../deck/schema.ts";
import { isLasting } from "./ending.ts";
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
import { explained, withPatience } from "./machine.ts";
import { Memory, thisBuild } from "./memory.ts";
import { stopProcesses } from "./process.ts";
import type { Declaration, Project, ProjectPlace } from "./project.ts";
import { languagesOf } from "./project-place.ts";
import { prove } from "./proof.ts";
import { makeWorkFolder } from "./sandbox.ts";

/** What is asked of a program. For "compiles" it is not run. */
export type Question = CodeCard["kind"];

/** Far more than can run at once, so that Go's programs find others to be linked with. */
const MOST_IN_HAND = 48;
const RUNS = 3;
/** For a toolchain that can't vary a run. What goes one way seven times in eight agrees by luck once in 600,000. */
const SUSPECT_RUNS = 100;

async function runRepeatedly(build: Build, runs: number): Promise<Ending> {
  const verdicts = await build.run(runs);
  const [first] = verdicts;
  if (first?.type === "no-outcome") return first;
  const agree = first && new Set(verdicts.map((verdict) => JSON.stringify(verdict))).size === 1;
  return agree ? first : noOutcome("unstable", "prints something different on each run");
}

/** Asks the real toolchains about programs. */
export class Judge {
  private readonly toolchains = new Map<LanguageName, Promise<Toolchain>>();
  private readonly projects = new Map<LanguageName, Promise<Project | undefined>>();
  private readonly proofs = new Map<LanguageName, Promise<void>>();
  /** Whether all the verdicts that the work being remembered has asked for may be cached. */
  private readonly grounds = new AsyncLocalStorage<{ areLasting: boolean }>();
  private readonly inTurn = pLimit(MOST_IN_HAND);
  private readonly memory: Memory;
  private readonly runs = new Memory();
  private readonly folders = new Set<string>();
  private closed = false;

  /** With no cache folder, every program is judged afresh. */
  constructor(
    private readonly sandbox: Sandbox,
    cache?: string,
    /** What programs may import. */
    readonly project?: ProjectPlace,
  ) {
    this.memory = new Memory(cache);
  }

  toolchain(language: LanguageName): Promise<Toolchain> {
    const open = async (): Promise<Toolchain> =>
      (await this.projectFor(language))?.toolchain ??
      LANGUAGES[language].openToolchain(withPatience(this.sandboxFor(language)));
    const toolchain = this.toolchains.get(language) ?? open();
    this.toolchains.set(language, toolchain);
    return toolchain;
  }

  runsInWebAssembly(language: LanguageName): boolean {
    return this.sandboxFor(language).inWebAssembly === true;
  }

  async toolchainNames(languages: LanguageName[]): Promise<Deck["toolchains"]> {
    const names: Deck["toolchains"] = {};
    for (const language of new Set(languages)) names[language] = (await this.toolchain(language)).name;
    return names;
  }

  /** Opens the project for those of these languages that it has. Throws a UserError that says what is wrong with it. */
  async openProject(languages: LanguageName[]): Promise<void> {
    await Promise.all([...new Set(languages)].map((language) => this.projectFor(language)));
  }

  /** The project's version of each of these languages that it has. */
  async projectVersions(languages: LanguageName[]): Promise<Partial<Record<LanguageName, string>>> {
    const versions: Partial<Record<LanguageName, string>> = {};
    for (const language of new Set(languages)) {
      const project = await this.projectFor(language);
      if (project) versions[language] = project.toolchain.languageVersion;
    }
    return versions;
  }

  /** The program itself, or if its version is not installed, the same code under the one that is. */
  async runnable(program: Program): Promise<Program> {
    const toolchain = await this.toolchain(program.language);
    const isLacking = await toolchain.lacks?.(program.languageVersion);
    return isLacking ? { ...program, languageVersion: toolchain.languageVersion } : program;
  }

  /** What a program uses of the project. Undefined if nothing. */
  async declarationsOf({ language, code }: Program): Promise<Declaration[] | undefined> {
    const declarations = await (await this.projectFor(language))?.declarationsOf(code);
    return declarations?.length ? declarations : undefined;
  }

  /** The program in standard form, with the project's packages imported. One that does not parse stays as it is. */
  async format(written: Program): Promise<Program> {
    const project = await this.projectFor(written.language);
    const program = { ...written, code: project?.withImports?.(written.code) ?? written.code };
    const toolchain = await this.toolchain(program.language);
    const format = async (): Promise<string | undefined> => {
      await this.sandboxFor(program.language).consent?.();
      const formatted = await this.inFolder((folder) => toolchain.format(program, folder));
      if (formatted === undefined) await this.proof(program.language, toolchain);
      return formatted;
    };
    const code = await this.memory.recall(["format", toolchain.name, program.languageVersion, program.code], format);
    return { ...program, code: code ?? program.code };
  }

  async verdict(program: Program, question: Question): Promise<Verdict> {
    const diagnosis = await this.diagnose(program, question);
    return diagnosis.type === "no-outcome" ? diagnosis : outcomeOf(diagnosis);
  }

  /** An outcome counts only if it owes nothing to the world outside. A fault of the machine is thrown. */
  async diagnose(program: Program, question: Question): Promise<Diagnosis | NoOutcome> {
    const own = (await this.toolchain(program.language)).ownVersion?.(program.code);
    const result = await this.recallDiagnosis(program, question);
    if (!own || own.languageVersion === program.languageVersion) return result;
    // The learner is shown one version and the real tools would use another, so both must agree.
    const real = await this.recallDiagnosis({ ...program, languageVersion: own.languageVersion }, question);
    if (real.type === "no-outcome" || JSON.stringify(real) === JSON.stringify(result)) return real;
    const detail = `has another answer under ${program.languageVersion} than under ${own.languageVersion}`;
    return noOutcome("version", `${detail}, which its own files set`);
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

  /** Keeps the result of work that rests only on its input, these languages' toolchains and project, and this build of doesit. */
  async remember<T>(
    languages: LanguageName[],
    input: unknown,
    work: () => Promise<T>,
    keep: (value: T) => boolean,
  ): Promise<T> {
    const toolchains = await this.toolchainNames(languages).catch(() => undefined);
    if (!toolchains) return work();
    const grounds = { areLasting: true };
    return this.memory.recall(
      [thisBuild(), toolchains, await Promise.all(languages.map((language) => this.wayOf(language))), input],
      () => this.grounds.run(grounds, work),
      (value) => grounds.areLasting && keep(value),
    );
  }

  /** Drops the work that is waiting, stops what runs, and removes its files. */
  close(): void {
    this.closed = true;
    this.inTurn.clearQueue();
    stopProcesses();
    for (const folder of this.folders) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }

  private sandboxFor(language: LanguageName): Sandbox {
    return (this.sandbox.consent && LANGUAGES[language].ownSandbox) ?? this.sandbox;
  }

  private projectFor(language: LanguageName): Promise<Project | undefined> {
    const open = async (): Promise<Project | undefined> => {
      const { project: place } = this;
      if (!place || !languagesOf(place.root).includes(LANGUAGES[language])) return undefined;
      const sandbox = this.sandboxFor(language);
      await sandbox.consent?.();
      const site = { ...place, language, sandbox: withPatience(sandbox), folder: realpathSync(this.newFolder()) };
      return LANGUAGES[language].projects?.open(site).catch((error) => Promise.reject(explained(error)));
    };
    const project = this.projects.get(language) ?? open();
    this.projects.set(language, project);
    return project;
  }

  /** Each way of running, and each state of a project, has results of its own in the cache. */
  private async wayOf(language: LanguageName): Promise<unknown> {
    const way = this.runsInWebAssembly(language) ? "WebAssembly" : this.sandbox.isolated;
    const project = await this.projectFor(language);
    return project ? [way, project.digest] : way;
  }

  private async recallDiagnosis(program: Program, question: Question): Promise<Diagnosis | NoOutcome> {
    const { language, languageVersion, code } = program;
    const toolchain = await this.toolchain(language);
    const judge = async (): Promise<Diagnosis | NoOutcome> => {
      await this.sandboxFor(language).consent?.();
      const proof = this.proof(language, toolchain);
      const trial = this.inFolder((folder) => this.buildAndRun(program, question, toolchain, folder));
      // They run side by side. If both fail, the proof knows the cause better.
      await Promise.allSettled([proof, trial]);
      await proof;
      const result = await trial;
      // The machine may have broken since it was proved.
      if (!isLasting(result)) await this.proveAfresh(language, toolchain);
      return result;
    };
    const inputs = [question, toolchain.name, await this.wayOf(language), languageVersion, code];
    const result = await this.memory.recall(inputs, judge, isLasting);
    const grounds = this.grounds.getStore();
    if (grounds && !isLasting(result)) grounds.areLasting = false;
    return result;
  }

  private async buildAndRun(
    program: Program,
    question: Question,
    toolchain: Toolchain,
    folder: string,
  ): Promise<Diagnosis | NoOutcome> {
    const build = await toolchain.build(program, folder, question === "prints");
    if (build.type !== "built") return build;
    if (question === "compiles") return { type: "compiles" };
    const hazard = (await LANGUAGES[program.language].openReader()).hazardOf(program.code);
    if (hazard?.kind === "outside") return noOutcome("outside", hazard.detail);
    const runs = hazard ? SUSPECT_RUNS : RUNS;
    const run = (): Promise<Ending> => build.runVaried?.() ?? runRepeatedly(build, runs);
    return this.runs.recall([build.fingerprint ?? program, runs], run);
  }

  private proof(language: LanguageName, toolchain: Toolchain): Promise<void> {
    const proof = this.proofs.get(language) ?? this.proveAfresh(language, toolchain);
    this.proofs.set(language, proof);
    return proof;
  }

  private proveAfresh(language: LanguageName, toolchain: Toolchain): Promise<void> {
    return prove(language, toolchain, (work) => this.inFolder(work), !this.runsInWebAssembly(language));
  }

  private stopIfClosed(): void {
    if (this.closed) throw new Error("judging was stopped");
  }

  private newFolder(): string {
    this.stopIfClosed();
    const folder = makeWorkFolder();
    this.folders.add(folder);
    return folder;
  }

  private inFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
    return this.inTurn(async () => {
      const folder = this.newFolder();
      try {
        const result = await work(folder);
        // What a killed process seemed to say must not be remembered.
        this.stopIfClosed();
        return result;
      } catch (error) {
        throw explained(error);
      } finally {
        this.folders.delete(folder);
        rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
      }
    });
  }
}
