/** Calls the compiler and linker as the go command does, without its start-up cost or debugging information. */
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { failedBuild } from "../ending.ts";
import type { Sandbox, ToolJob } from "../job.ts";
import { type Fault, type NoOutcome, noOutcome, type Refusal, refusalOf } from "../language.ts";
import type { Exit } from "../process.ts";
import { withoutSettings } from "./installation.ts";
import { readCompileErrors } from "./messages.ts";
import type { GoPackage, Layout } from "./packages.ts";
import type { ProjectArchives } from "./project/archives.ts";
import { brokenLibrary, type StandardLibrary } from "./standard-library.ts";

export const EXECUTABLE = "main.exe";
/** -e lifts the limit of ten errors, since every blamed line is a right answer. -errorurl gives each its code. */
const COMPILE_FLAGS = ["-e", "-errorurl", "-complete", "-nolocalimports", "-dwarf=false", "-pack"];
const BLAMED = 2;

/** The file that `compile` makes of a layout's package. */
export function archiveOf(index: number): string {
  return `${index}.a`;
}

/** Makes executables for one library's target. It runs none. */
export class Compiler {
  private readonly env: Record<string, string>;

  constructor(
    readonly library: StandardLibrary,
    readonly sandbox: Sandbox,
    /** It must have been built against the same library. */
    readonly project?: ProjectArchives,
  ) {
    // Programs are judged side by side and are small, so threads and collection only cost time.
    const thrift = { GOMAXPROCS: "1", GOGC: "off", GOMEMLIMIT: "1GiB" };
    this.env = { ...withoutSettings(), ...library.target, GOROOT: library.go.GOROOT, ...thrift };
  }

  /** Undefined if all is well. `prebuilt` names archives in the folder, by the paths that import them. */
  async compile(
    { packages, standardImports, projectImports }: Layout,
    version: string,
    folder: string,
    prebuilt: [path: string, archive: string][] = [],
  ): Promise<Refusal | NoOutcome | undefined> {
    const borrowed = (projectImports && (await this.project?.archivesFor(projectImports))) ?? [];
    if (!Array.isArray(borrowed)) return borrowed;
    const standard = await this.library.importConfig(standardImports, folder);
    const foreign = standardImports.find((path) => this.library.lacks(path));
    if (foreign) return noOutcome("unsupported", `imports ${foreign}, which this platform does not have`);
    const own = [...prebuilt, ...borrowed, ...packages.map(({ path }, index) => [path, archiveOf(index)])];
    writeFileSync(join(folder, "import.cfg"), standard + own.map((pair) => `packagefile ${pair.join("=")}\n`).join(""));
    const faults: Fault[] = [];
    const failed = new Set<string>();
    for (const [index, each] of packages.entries()) {
      // Like the go command, go on with every package that imports no broken one.
      const isReady = !each.imports.some((path) => failed.has(path));
      const failure = isReady ? await this.compilePackage(each, archiveOf(index), version, folder) : undefined;
      if (failure?.type === "no-outcome") return failure;
      if (failure || !isReady) failed.add(each.path);
      faults.push(...(failure?.faults ?? []));
    }
    return refusalOf(faults);
  }

  /** Links what `compile` made into EXECUTABLE, with these GODEBUG defaults. Undefined if all is well. */
  async link({ packages }: Layout, settings: string, folder: string): Promise<NoOutcome | undefined> {
    // Tripwires are laid in WebAssembly by the names of its functions.
    const strip = this.sandbox.inWebAssembly ? ["-w"] : ["-s", "-w"];
    const flags = [...strip, "-buildmode=exe", ...(settings ? [`-X=runtime.godebugDefault=${settings}`] : [])];
    const paths = ["-importcfg", "import.cfg", "-o", EXECUTABLE, archiveOf(packages.length - 1)];
    const exit = await this.tool([join(this.library.go.GOTOOLDIR, "link"), ...flags, ...paths], folder);
    return exit.status === 0 ? undefined : failedBuild(exit);
  }

  tool(argv: string[], folder: string, options?: Pick<ToolJob, "input" | "sharable">): Promise<Exit> {
    const { GOROOT, GOTOOLDIR, GOCACHE } = this.library.go;
    const toolFolders = [GOROOT, GOTOOLDIR, GOCACHE, ...(this.project ? [this.project.folder] : [])];
    return this.sandbox.runTool({ ...options, argv, folder, env: this.env, toolFolders });
  }

  private async compilePackage(
    { path, files }: GoPackage,
    archive: string,
    version: string,
    folder: string,
  ): Promise<Refusal | NoOutcome | undefined> {
    for (const { name, text } of files) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    const flags = ["-p", path, `-lang=go${version}`, ...COMPILE_FLAGS, "-importcfg", "import.cfg", "-o", archive];
    const argv = [join(this.library.go.GOTOOLDIR, "compile"), ...flags, ...files.map(({ name }) => name)];
    const exit = await this.tool(argv, folder, { sharable: true });
    if (exit.status === 0) return undefined;
    // One that was killed may have named only some of the errors.
    const refusal = exit.status === BLAMED ? readCompileErrors(`${exit.stdout}${exit.stderr}`, files) : undefined;
    // Every import was found beforehand, so an archive that can't be read is the machine's fault.
    const unread = refusal?.faults.find(({ message }) => message.startsWith("could not import "));
    if (unread) throw brokenLibrary(this.library.go, unread.message);
    return refusal ?? failedBuild(exit);
  }
}
