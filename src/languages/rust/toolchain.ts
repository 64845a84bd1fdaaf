import { basename } from "node:path";
import { UserError } from "../../system/errors.ts";
import { repeated, type Sandbox } from "../job.ts";
import {
  type Build,
  type Ending,
  type Fault,
  type NoOutcome,
  noOutcome,
  type Program,
  type Refusal,
  type Toolchain,
} from "../language.ts";
import type { Exit } from "../process.ts";
import { type Parse, parserFor } from "../syntax.ts";
import { findRust, type Installation } from "./installation.ts";
import { readCompileErrors, readEnding } from "./messages.ts";
import { endsAtFirstPanic, firstPanic, PANIC_STATUS, reportedPanic, reportingPanics } from "./panics.ts";
import { Watcher } from "./project/watcher.ts";
import { type Crates, Rustc } from "./rustc.ts";
import { Rustfmt } from "./rustfmt.ts";
import { canShare, SharedCrates } from "./shared-crate.ts";
import { VariedRuns } from "./varied-runs.ts";
import { beyondVarying, canVaryOn, circumstanceOf, variations } from "./varying.ts";

/** Editions from the newest, each with the first release 1.x that has it. */
const EDITIONS: [edition: string, since: number][] = [
  ["2024", 85],
  ["2021", 56],
  ["2018", 31],
];

/** The sandbox hides what these would read, so the answer would be another on the learner's machine. */
const READING_MACRO = /\b(include|include_str|include_bytes|env|option_env)\s*!\s*[([{]/;

/** How a program stands to a project. */
export interface Use {
  /** Undefined if it names none of them. */
  crates?: Crates;
  /** Why these errors are no answer, if they come of a crate that the project lacks. */
  gapIn(faults: Fault[]): NoOutcome | undefined;
  /** Whether none of the crates' code so much as mentions a thread or the world. */
  isCalm(): boolean;
  /** Where the project was built, which differs from run to run. */
  folder: string;
}

export interface RustProject {
  edition: string;
  /** Builds the project, the first time. */
  bearingOn(code: string): Promise<Use>;
}

/** Any of a project's code may walk a HashMap. */
const PROJECT_RUNS = 100;

interface Job {
  crates?: Crates;
  code: string;
  edition: string;
  folder: string;
}

type PlainRuns = (runs: number) => Promise<Exit[] | NoOutcome>;

class RustToolchain implements Toolchain {
  readonly name: string;
  readonly languageVersion: string;
  private readonly editions: string[];
  private readonly formatters: Map<string, Rustfmt>;
  /** Paths start at the root of the crate in 2015, so that edition has none. */
  private readonly crates: Map<string, SharedCrates>;
  private readonly varied: VariedRuns;
  private readonly watcher: Watcher;
  /** What one edition refuses the next mostly does too, and it would only spoil a shared crate. */
  private readonly refused = new Set<string>();

  constructor(
    private readonly rustc: Rustc,
    private readonly sandbox: Sandbox,
    private readonly project?: RustProject,
  ) {
    this.name = rustc.installation.name;
    const minor = Number(/1\.(\d+)/.exec(this.name)?.[1]);
    this.editions = EDITIONS.filter(([, since]) => minor >= since).map(([edition]) => edition);
    this.languageVersion = project?.edition ?? this.editions[0] ?? "2015";
    this.formatters = new Map([...this.editions, "2015"].map((edition) => [edition, new Rustfmt(edition, rustc)]));
    this.crates = new Map(this.editions.map((edition) => [edition, new SharedCrates(edition, rustc, sandbox)]));
    this.varied = new VariedRuns(rustc, sandbox);
    this.watcher = new Watcher(rustc, sandbox);
  }

  olderVersions(languageVersion: string): string[] {
    return this.project ? [] : this.editions.filter((edition) => edition < languageVersion);
  }

  async format({ code, languageVersion }: Program, folder: string): Promise<string | undefined> {
    return this.formatters.get(languageVersion)?.format({ code, folder });
  }

  async build({ code, languageVersion: edition }: Program, folder: string): Promise<Build | Refusal | NoOutcome> {
    if (edition !== "2015" && !this.editions.includes(edition)) {
      throw new UserError(`${this.name} has no edition ${edition}. Correct it, or run \`rustup update\`.`);
    }
    const macro = READING_MACRO.exec(code)?.[1];
    if (macro) return noOutcome("outside", `reads a file or the environment with ${macro}!`);
    const use = await this.project?.bearingOn(code);
    const job = { code, edition, folder, crates: use?.crates };
    const parse = await parserFor("rust");
    const plain = await this.buildPlain(job, parse);
    if (typeof plain !== "function") return (plain.type === "compile-error" && use?.gapIn(plain.faults)) || plain;
    return {
      type: "built",
      run: (runs): Promise<Ending[]> =>
        use?.crates ? this.runWatched(job, parse, plain, use) : this.run(job, parse, plain, runs),
    };
  }

  /** The program's own words say nothing of what the project's code depends on. */
  private async runWatched(job: Job, parse: Parse, plain: PlainRuns, use: Use): Promise<Ending[]> {
    const canWatch = canVaryOn(this.rustc.installation.host);
    if (!canWatch && !use.isCalm()) {
      return [
        noOutcome("platform", "uses a project that may reach the world, which can be watched only on Linux with glibc"),
      ];
    }
    const watched = canWatch ? await this.watcher.watch(job.folder) : [];
    if (!Array.isArray(watched)) return [watched];
    const withWatched: PlainRuns = async (runs) => {
      const exits = await plain(runs);
      return Array.isArray(exits) ? [...exits, ...watched] : exits;
    };
    const endings = await this.run(job, parse, withWatched, PROJECT_RUNS);
    const showsFolder = JSON.stringify(endings[0]).includes(basename(use.folder));
    return showsFolder ? [noOutcome("outside", "prints where the project's files lie")] : endings;
  }

  private async buildPlain(job: Job, parse: Parse): Promise<PlainRuns | Refusal | NoOutcome> {
    const runAlone = (runs: number): Promise<Exit[]> =>
      this.sandbox.runProgram({ commands: repeated(["./main.exe"], runs), folder: job.folder });
    const sharable = !job.crates && parse(job.code, canShare);
    const shared = sharable && !this.refused.has(job.code) && (await this.crates.get(job.edition)?.build(job));
    if (shared)
      return async (runs): ReturnType<PlainRuns> => (await shared(runs)) ?? (await this.rebuild(job)) ?? runAlone(runs);
    const exit = await this.rustc.compile({ ...job, name: "main", sharable });
    if (exit.status === 0) return runAlone;
    this.refused.add(job.code);
    return (!exit.exceeded && readCompileErrors(exit.stderr.toString())) || this.rustc.failure(exit, job.folder);
  }

  private async run(job: Job, parse: Parse, plain: PlainRuns, runs: number): Promise<Ending[]> {
    const { host } = this.rustc.installation;
    const refusal = parse(job.code, (root) => beyondVarying(root, host));
    if (refusal) return [refusal];
    const circumstance = canVaryOn(host) ? parse(job.code, circumstanceOf) : undefined;
    // A plain run really sleeps, and repeating it shows little of a schedule.
    const exits = await plain(circumstance === "schedule" ? 1 : runs);
    const endings = Array.isArray(exits) ? await this.endingsOf(exits, job, parse) : [exits];
    if (!circumstance || endings[0]?.type === "no-outcome") return endings;
    const varied = await this.varied.run(withReporter(job, parse), variations(circumstance));
    if (!Array.isArray(varied)) return [this.rustc.failure(varied, job.folder)];
    return [...endings, ...varied.map((exit) => readEnding(exit, reportedPanic))];
  }

  /** Where stderr leaves it open which panic ended the program, or whether one did, another build is asked. */
  private async endingsOf(exits: Exit[], job: Job, parse: Parse): Promise<Ending[]> {
    const panics = exits.filter(({ status }) => status === PANIC_STATUS);
    const isClear = ({ stderr }: Exit): boolean =>
      firstPanic(stderr.toString()) !== undefined && parse(job.code, endsAtFirstPanic);
    if (panics.every(isClear)) return exits.map((exit) => readEnding(exit, firstPanic));
    const failure = await this.rebuild(withReporter(job, parse));
    if (failure) return [failure];
    const again = await this.sandbox.runProgram({
      commands: repeated(["./main.exe"], exits.length),
      folder: job.folder,
    });
    const reported = again.map((exit) => readEnding(exit, reportedPanic));
    const message = reported.find((ending) => ending.type === "panics")?.message;
    return [...reported, ...exits.map((exit) => readEnding(exit, () => message))];
  }

  /** Builds a program that is known to compile. */
  private async rebuild(job: Job): Promise<NoOutcome | undefined> {
    const exit = await this.rustc.compile({ ...job, name: "main", flags: ["--cap-lints=allow"] });
    return exit.status === 0 ? undefined : this.rustc.failure(exit, job.folder);
  }
}

function withReporter(job: Job, parse: Parse): Job {
  return { ...job, code: parse(job.code, (root) => reportingPanics(job.code, root)) };
}

export function rustToolchain(rust: Installation, sandbox: Sandbox, project?: RustProject): Toolchain {
  return new RustToolchain(new Rustc(rust, sandbox), sandbox, project);
}

export async function openRustToolchain(sandbox: Sandbox): Promise<Toolchain> {
  return rustToolchain(await findRust(), sandbox);
}
