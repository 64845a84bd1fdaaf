import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { digest } from "../../system/digest.ts";
import { UserError } from "../../system/errors.ts";
import { joinTxtar, splitTxtar } from "../../text/txtar.ts";
import { failedBuild } from "../ending.ts";
import { repeated, type Sandbox, type ToolJob } from "../job.ts";
import {
  type Build,
  type Ending,
  type NoOutcome,
  noOutcome,
  type Program,
  type Refusal,
  type Toolchain,
} from "../language.ts";
import { askTool, type Exit } from "../process.ts";
import { parserFor } from "../syntax.ts";
import { readCompileErrors, readEnding } from "./messages.ts";
import { type Layout, layOut } from "./packages.ts";
import { canShare, SharedLinker } from "./shared-link.ts";
import { GO_ENV, StandardLibrary } from "./standard-library.ts";

interface Installation {
  GOVERSION: string;
  GOROOT: string;
  GOTOOLDIR: string;
  GOCACHE: string;
}

/** Generics arrived in 1.18; comparing with anything older would put a note on most cards. */
const OLDEST_COMPARED = 18;
/** Go 1.21 is the first whose `go list` gives the GODEBUG defaults of a language version. */
const OLDEST_TOOLCHAIN = 21;
/** Packages whose behaviour no GODEBUG default changes. */
const SETTLED = new Set(
  "fmt strings strconv errors sort slices maps reflect math bytes unsafe unicode/utf8".split(" "),
);

/** -e lifts the limit of ten errors, since every blamed line is a right answer. -errorurl gives each its code. */
const COMPILE_FLAGS = ["-e", "-errorurl", "-complete", "-nolocalimports", "-dwarf=false", "-pack"];

function minorOf(version: string): number {
  return Number(/1\.(\d+)/.exec(version)?.[1] ?? 0);
}

/** Calls the compiler and linker as the go command does, without its start-up cost or debugging information. */
class GoToolchain implements Toolchain {
  readonly name: string;
  readonly languageVersion: string;
  private readonly library = new StandardLibrary();
  private readonly shared: SharedLinker;

  constructor(
    private readonly go: Installation,
    private readonly sandbox: Sandbox,
  ) {
    this.shared = new SharedLinker({
      compile: join(go.GOTOOLDIR, "compile"),
      link: join(go.GOTOOLDIR, "link"),
      importConfig: (imports, folder): Promise<string> => this.library.importConfig(imports, folder),
      build: (argv, folder): Promise<Exit> => this.tool(argv, folder),
      run: (commands, folder): Promise<Ending[]> => this.runs(commands, folder),
    });
    this.name = go.GOVERSION;
    this.languageVersion = `1.${minorOf(go.GOVERSION)}`;
  }

  olderVersions(languageVersion: string): string[] {
    const minor = minorOf(languageVersion);
    return Array.from({ length: minor - OLDEST_COMPARED }, (_, index) => `1.${minor - 1 - index}`);
  }

  async format({ code }: Program, folder: string): Promise<string | undefined> {
    const files = splitTxtar(code, "main.go");
    for (const file of files.filter(({ name }) => name.endsWith(".go"))) {
      const exit = await this.tool([join(this.go.GOROOT, "bin", "gofmt")], folder, {
        input: file.text,
        sharable: true,
      });
      if (exit.status !== 0) return undefined;
      file.text = exit.stdout.toString();
    }
    return joinTxtar(files);
  }

  async build(program: Program, folder: string): Promise<Build | Refusal | NoOutcome> {
    const { code, languageVersion } = program;
    if (minorOf(languageVersion) > minorOf(this.name)) {
      throw new UserError(
        `This needs Go ${languageVersion}, but ${this.name} is installed. Upgrade at https://go.dev/dl`,
      );
    }
    const layout = layOut(code, this.go.GOROOT, await parserFor("go"));
    if (layout.type === "no-outcome") return layout;
    const failure = await this.compile(layout, languageVersion, folder);
    if (failure) return failure;
    // Only the linker notices a missing main, and a program that is not run is not linked.
    if (!layout.packages.at(-1)?.files.some(({ text }) => /(^|;)\s*func\s+main\s*\(/m.test(text))) {
      return noOutcome("unsupported", "has no main function");
    }
    const objects = layout.packages.map((_, index) => digest(readFileSync(join(folder, `${index}.a`))));
    const settled = !code.includes("panic") && layout.standardImports.every((path) => SETTLED.has(path));
    const run = async (runs: number): Promise<Ending[]> =>
      (await this.runShared(program, layout, folder, runs)) ?? this.runAlone(program, layout, folder, runs);
    return { type: "built", fingerprint: `${objects.join()} ${settled || languageVersion}`, run };
  }

  private async runShared(
    program: Program,
    layout: Layout,
    folder: string,
    runs: number,
  ): Promise<Ending[] | undefined> {
    const { code, languageVersion } = program;
    const isPlain =
      this.sandbox.isolated && languageVersion === this.languageVersion && splitTxtar(code, "").length === 1;
    if (!isPlain || !(await parserFor("go"))(code, canShare)) return undefined;
    return this.shared.run({ code, folder, runs, imports: layout.standardImports });
  }

  private async runAlone(
    { languageVersion }: Program,
    layout: Layout,
    folder: string,
    runs: number,
  ): Promise<Ending[]> {
    const link = await this.link(layout, languageVersion, folder);
    return link.status === 0 ? this.runs(repeated(["./main.exe"], runs), folder) : [failedBuild(link)];
  }

  private async runs(commands: string[][], folder: string): Promise<Ending[]> {
    // A fixed number of processors lets races show on any machine, and stays under the cap on threads.
    const exits = await this.sandbox.runProgram({ commands, folder, merged: true, env: { GOMAXPROCS: "4" } });
    return exits.map(readEnding);
  }

  private async compile(layout: Layout, version: string, folder: string): Promise<Refusal | NoOutcome | null> {
    const standard = await this.library.importConfig(layout.standardImports, folder);
    const own = layout.packages.map(({ path }, index) => `packagefile ${path}=${index}.a\n`);
    writeFileSync(join(folder, "import.cfg"), standard + own.join(""));
    for (const [index, { path, files }] of layout.packages.entries()) {
      for (const { name, text } of files) {
        mkdirSync(dirname(join(folder, name)), { recursive: true });
        writeFileSync(join(folder, name), text);
      }
      const flags = ["-p", path, `-lang=go${version}`, ...COMPILE_FLAGS];
      const paths = ["-importcfg", "import.cfg", "-o", `${index}.a`, ...files.map(({ name }) => name)];
      const exit = await this.tool([join(this.go.GOTOOLDIR, "compile"), ...flags, ...paths], folder, {
        sharable: true,
      });
      if (exit.status !== 0) return readCompileErrors(`${exit.stdout}${exit.stderr}`, files) ?? failedBuild(exit);
    }
    return null;
  }

  private async link({ packages }: Layout, version: string, folder: string): Promise<Exit> {
    const settings = version === this.languageVersion ? "" : await this.library.defaultSettings(version, folder);
    const flags = ["-s", "-w", "-buildmode=exe", ...(settings ? [`-X=runtime.godebugDefault=${settings}`] : [])];
    const paths = ["-importcfg", "import.cfg", "-o", "main.exe", `${packages.length - 1}.a`];
    return this.tool([join(this.go.GOTOOLDIR, "link"), ...flags, ...paths], folder);
  }

  private tool(argv: string[], folder: string, options?: Pick<ToolJob, "input" | "sharable">): Promise<Exit> {
    const { GOROOT, GOTOOLDIR, GOCACHE } = this.go;
    // Programs are judged side by side and are small, so threads and collection only cost time.
    const env = { GOROOT, GOMAXPROCS: "1", GOGC: "off", GOMEMLIMIT: "1GiB" };
    return this.sandbox.runTool({ ...options, argv, folder, env, toolFolders: [GOROOT, GOTOOLDIR, GOCACHE] });
  }
}

export async function openGoToolchain(sandbox: Sandbox): Promise<Toolchain> {
  const argv = ["go", "env", "-json", "GOVERSION", "GOROOT", "GOTOOLDIR", "GOCACHE"];
  const exit = await askTool(argv, { cwd: tmpdir(), env: { ...process.env, ...GO_ENV } });
  const go: Installation | undefined = exit?.status === 0 ? JSON.parse(exit.stdout.toString()) : undefined;
  if (go && minorOf(go.GOVERSION) >= OLDEST_TOOLCHAIN) return new GoToolchain(go, sandbox);
  const found = go ? `${go.GOVERSION} is too old` : "there is no working `go` on the PATH";
  throw new UserError(
    `Judging Go needs Go 1.${OLDEST_TOOLCHAIN} or later, and ${found}. Install it from https://go.dev/dl`,
  );
}
