import { readFileSync } from "node:fs";
import { join } from "node:path";
import { digest } from "../../system/digest.ts";
import { UserError } from "../../system/errors.ts";
import { joinTxtar, splitTxtar } from "../../text/txtar.ts";
import type { Sandbox } from "../job.ts";
import {
  type Build,
  type Ending,
  type NoOutcome,
  noOutcome,
  type Program,
  type Refusal,
  type Toolchain,
} from "../language.ts";
import { complaintOf, machineFault } from "../machine.ts";
import type { Exit } from "../process.ts";
import { type Parse, parserFor } from "../syntax.ts";
import { archiveOf, Compiler } from "./compiler.ts";
import { readGoMod, VERSION_BY_SILENCE } from "./go-mod.ts";
import { findGo, hostOf, minorOf } from "./installation.ts";
import { readEnding } from "./messages.ts";
import { type Layout, layOut } from "./packages.ts";
import { nativeRunner, type Runner } from "./runner.ts";
import { asMember, canShare, SharedLinker } from "./shared-link.ts";
import { withNewOfExpression } from "./sketch.ts";
import { StandardLibrary } from "./standard-library.ts";
import { type Subject, Variations } from "./variations.ts";

/** Generics arrived in 1.18; comparing with anything older would put a note on most cards. */
const OLDEST_COMPARED = 18;
/** Packages whose behaviour no GODEBUG default changes. */
const SETTLED = new Set(
  "fmt strings strconv errors sort slices maps reflect math bytes unsafe unicode/utf8".split(" "),
);

type Compiled = Omit<Subject, "run">;

/** Ends the runs of a program that turns out not to link. */
class NotLinked extends Error {
  constructor(readonly failure: NoOutcome) {
    super(failure.detail);
  }
}

function unlessNotLinked(error: unknown): NoOutcome {
  if (error instanceof NotLinked) return error.failure;
  throw error;
}

/** The library says what programs are compiled for, and the runner how they are run. */
class GoToolchain implements Toolchain {
  readonly name: string;
  readonly languageVersion: string;
  private readonly compiler: Compiler;
  private readonly shared: SharedLinker;
  private readonly variations: Variations;

  constructor(
    private readonly library: StandardLibrary,
    private readonly sandbox: Sandbox,
    private readonly runner: Runner,
  ) {
    this.name = library.go.GOVERSION;
    this.languageVersion = `1.${minorOf(this.name)}`;
    this.compiler = new Compiler(library, sandbox);
    this.shared = new SharedLinker(this.compiler, runner, this.languageVersion);
    this.variations = new Variations(library, sandbox, runner);
  }

  olderVersions(languageVersion: string): string[] {
    const minor = minorOf(languageVersion);
    return Array.from({ length: minor - OLDEST_COMPARED }, (_, index) => `1.${minor - 1 - index}`);
  }

  ownVersion(code: string): { languageVersion: string; isWritten: boolean } | undefined {
    const mod = readGoMod(code);
    return mod && { languageVersion: mod.go ?? VERSION_BY_SILENCE, isWritten: mod.go !== undefined };
  }

  async format({ code }: Program, folder: string): Promise<string | undefined> {
    const gofmt = join(this.library.go.GOROOT, "bin", "gofmt");
    const files = splitTxtar(code, "main.go");
    for (const file of files.filter(({ name }) => name.endsWith(".go"))) {
      const exit = await this.compiler.tool([gofmt], folder, { input: file.text, sharable: true });
      if (exit.status !== 0) {
        if (exit.exceeded || /^\S.*:\d+(:\d+)?: /.test(exit.stderr.toString().replace(/^\S*sh: .*/, "")))
          return undefined;
        throw machineFault(`${gofmt} failed (${complaintOf(exit)}). Check your Go installation.`);
      }
      file.text = exit.stdout.toString();
    }
    return joinTxtar(files);
  }

  async build(program: Program, folder: string, willRun = true): Promise<Build | Refusal | NoOutcome> {
    const { code, languageVersion: version } = program;
    const mod = readGoMod(code);
    if (minorOf(version) > minorOf(this.name)) {
      if (mod?.go === version) return noOutcome("unsupported", `needs Go ${version}, but ${this.name} is installed`);
      throw new UserError(`This needs Go ${version}, but ${this.name} is installed. Upgrade at https://go.dev/dl`);
    }
    const parse = withNewOfExpression(await parserFor("go"));
    const layout = layOut(code, this.library.go.GOROOT, parse);
    if (layout.type === "no-outcome") return layout;
    const godebug = mod?.godebug ?? [];
    const isCurrent = version === this.languageVersion && godebug.length === 0;
    const settings = isCurrent ? "" : await this.library.defaultSettings(version, godebug, folder);
    if (typeof settings !== "string") return settings;
    const compiled = { code, layout, version, settings, folder };
    const member = willRun ? await this.compileAsMember(compiled, parse) : undefined;
    const failure = member ? undefined : await this.compiler.compile(layout, version, folder);
    if (failure) return failure;
    // Only the linker notices a missing main, and a program that is not run is not linked.
    if (!layout.packages.at(-1)?.files.some(({ text }) => /(^|;)\s*func\s+main\s*\(/m.test(text))) {
      return noOutcome("unsupported", "has no main function");
    }
    const objects = layout.packages.map((_, index) => digest(readFileSync(join(folder, archiveOf(index)))));
    const isSettled = !code.includes("panic") && layout.standardImports.every((path) => SETTLED.has(path));
    const run = async (runs: number): Promise<Exit[]> =>
      (member && (await this.shared.run({ layout: member, folder, runs }, settings))) ??
      this.runAlone(compiled, runs, !member);
    return {
      type: "built",
      fingerprint: `${objects.join()} ${godebug} ${isSettled || settings}`,
      run: (runs): Promise<Ending[]> =>
        run(runs).then(
          (exits) => exits.map(readEnding),
          (error) => [unlessNotLinked(error)],
        ),
      runVaried: (): Promise<Ending> => this.variations.endingOf({ ...compiled, run }, parse).catch(unlessNotLinked),
    };
  }

  /** Compiles a plain program straight into a package of a shared executable. Its errors are left to a real build. */
  private async compileAsMember(
    { code, layout, version, folder }: Compiled,
    parse: Parse,
  ): Promise<Layout | undefined> {
    if (!this.sandbox.isolated || splitTxtar(code, "").length > 1 || !parse(code, canShare)) return undefined;
    const member = asMember(layout);
    return (await this.compiler.compile(member, version, folder)) ? undefined : member;
  }

  private async runAlone(
    { layout, version, settings, folder }: Compiled,
    runs: number,
    isCompiled: boolean,
  ): Promise<Exit[]> {
    const refusal = isCompiled ? undefined : await this.compiler.compile(layout, version, folder);
    const failure = refusal ?? (await this.compiler.link(layout, settings, folder));
    if (!failure) return this.runner(folder, Array(runs).fill({}));
    throw new NotLinked(failure.type === "no-outcome" ? failure : noOutcome("unsupported", failure.message));
  }
}

export async function openGoToolchain(sandbox: Sandbox): Promise<Toolchain> {
  const go = await findGo();
  return new GoToolchain(new StandardLibrary(go, hostOf(go)), sandbox, nativeRunner(sandbox));
}
