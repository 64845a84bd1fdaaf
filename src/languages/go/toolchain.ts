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
import { parserFor } from "../syntax.ts";
import { archiveOf, Compiler } from "./compiler.ts";
import { Executables } from "./executables.ts";
import { readGoMod, VERSION_BY_SILENCE } from "./go-mod.ts";
import { findGo, hostOf, type Installation, minorOf, type Target } from "./installation.ts";
import { readEnding } from "./messages.ts";
import { layOut } from "./packages.ts";
import { ProjectArchives } from "./project/archives.ts";
import type { ProjectPackages } from "./project/packages.ts";
import { type Runner, runnerIn } from "./runner.ts";
import { canShare } from "./shared-link.ts";
import { withNewOfExpression } from "./sketch.ts";
import { StandardLibrary } from "./standard-library.ts";
import { Variations } from "./variations.ts";
import { LINUX, WASM } from "./wasm/targets.ts";
import { inWebAssembly } from "./wasm/toolchain.ts";

/** Generics arrived in 1.18; comparing with anything older would put a note on most cards. */
const OLDEST_COMPARED = 18;
/** Packages whose behaviour no GODEBUG default changes. */
const SETTLED = new Set(
  `bufio bytes cmp context encoding/binary encoding/json errors fmt io iter log maps math reflect slices sort strconv
  strings sync sync/atomic unicode unicode/utf8 unsafe`.split(/\s+/),
);
/** Before 1.21, a panic with nil could not be told from none. */
const MAY_PANIC_WITH_NIL = /\bpanic\b(?!\("[^"\n]*"\))/;

/** The library says what programs are compiled for, and the runner how they are run. */
class GoToolchain implements Toolchain {
  readonly name: string;
  readonly languageVersion: string;
  private readonly compiler: Compiler;
  private readonly executables: Executables;
  private readonly variations: Variations;

  constructor(
    private readonly library: StandardLibrary,
    private readonly sandbox: Sandbox,
    runner: Runner,
    private readonly project?: ProjectPackages,
  ) {
    this.name = library.go.GOVERSION;
    this.languageVersion = project?.modules.languageVersion ?? `1.${minorOf(this.name)}`;
    this.compiler = new Compiler(library, sandbox, project && new ProjectArchives(project, library, sandbox));
    this.executables = new Executables(this.compiler, runner);
    this.variations = new Variations(this.executables, sandbox);
  }

  olderVersions(languageVersion: string): string[] {
    // A project has one version, and its code may not build under another.
    if (this.project) return [];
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
    const layout = layOut(code, this.library.go.GOROOT, parse, this.project !== undefined);
    if (layout.type === "no-outcome") return layout;
    const godebug = mod?.godebug ?? this.project?.modules.godebug ?? [];
    const isCurrent = minorOf(version) === minorOf(this.name) && godebug.length === 0;
    const settings = isCurrent ? "" : await this.library.defaultSettings(version, godebug, folder);
    if (typeof settings !== "string") return settings;
    const mayShare = willRun && this.sandbox.isolated && splitTxtar(code, "").length === 1 && parse(code, canShare);
    const source = { layout, version, settings, folder, mayShare };
    const compiled = await this.executables.compile(source);
    if (compiled.type !== "compiled") return compiled;
    // Only the linker notices a missing main, and a program that is not run is not linked.
    if (!layout.packages.at(-1)?.files.some(({ text }) => /(^|;)\s*func\s+main\s*\(/m.test(text))) {
      return noOutcome("unsupported", "has no main function");
    }
    const objects = layout.packages.map((_, index) => digest(readFileSync(join(folder, archiveOf(index)))));
    const isSettled =
      !layout.projectImports &&
      !MAY_PANIC_WITH_NIL.test(code) &&
      layout.standardImports.every((path) => SETTLED.has(path));
    return {
      type: "built",
      fingerprint: `${objects.join()} ${godebug} ${isSettled || settings}`,
      run: async (runs): Promise<Ending[]> => {
        const exits = await compiled.run(Array(runs).fill({}));
        return Array.isArray(exits) ? exits.map(readEnding) : [exits];
      },
      runVaried: (): Promise<Ending> => this.variations.endingOf({ ...source, code, compiled }, parse),
    };
  }
}

/** The platform whose word on a program is taken. */
export function judgedTarget(go: Installation, sandbox: Sandbox): Target {
  return sandbox.inWebAssembly ? LINUX : hostOf(go);
}

/** `project` lists a project's packages for the judged target. */
export function goToolchain(go: Installation, sandbox: Sandbox, project?: ProjectPackages): Toolchain {
  const compilingFor = (target: Target, packages?: ProjectPackages): Toolchain =>
    new GoToolchain(new StandardLibrary(go, target), sandbox, runnerIn(sandbox), packages);
  const judged = compilingFor(judgedTarget(go, sandbox), project);
  if (!sandbox.inWebAssembly) return judged;
  const ported = project?.forTarget(WASM);
  return inWebAssembly(judged, compilingFor(WASM, ported), go.GOROOT, project && ported && [project, ported]);
}

export async function openGoToolchain(sandbox: Sandbox): Promise<Toolchain> {
  return goToolchain(await findGo(), sandbox);
}
