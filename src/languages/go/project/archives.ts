/**
 * Compiles a project's packages against one standard library, each once and only when a program needs it. The go command
 * could do that only with a cache of its own in the sandbox, and so with the whole library built again on every run.
 */
import { appendFileSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { failedBuild } from "../../ending.ts";
import { PROJECT_BUILD, type Sandbox } from "../../job.ts";
import { type NoOutcome, noOutcome } from "../../language.ts";
import { complaintOf } from "../../machine.ts";
import type { Exit } from "../../process.ts";
import { parserFor } from "../../syntax.ts";
import { VERSION_BY_SILENCE } from "../go-mod.ts";
import { minorOf, withoutSettings } from "../installation.ts";
import { withNewOfExpression } from "../sketch.ts";
import type { StandardLibrary } from "../standard-library.ts";
import { steppedFiles } from "../steps.ts";
import { type Listed, type ProjectPackages, textsOf, usesCgo } from "./packages.ts";
import { DEPENDENCY_FOLDER, OWN_FOLDER } from "./watches.ts";

type Archive = [path: string, file: string];

const ARCHIVE = "package.a";
/** More than a package has, so that no two share a step's number. */
const SITES_IN_PACKAGE = 1_000_000;

/** An object file as a member of an archive, which is all that `go tool pack` would add. */
function archiveMember(name: string, content: Buffer): Buffer {
  const fields = [name.padEnd(16), "0".padEnd(12), "0".padEnd(6), "0".padEnd(6), "644".padEnd(8)];
  const header = `${fields.join("")}${`${content.length}`.padEnd(10)}\`\n`;
  return Buffer.concat([Buffer.from(header), content, Buffer.alloc(content.length % 2)]);
}

/** The go command has found the files. The compiler must also be told which pattern matched which. */
function embedConfig({ Dir = "", EmbedPatterns = [], EmbedFiles = [] }: Listed): string {
  const filesOf = (pattern: string): string[] => {
    const glob = pattern.replace(/^all:/, "");
    const source = glob.replace(/[.+$(){}|]/g, "\\$&").replace(/[*?]/g, (sign) => (sign === "*" ? "[^/]*" : "[^/]"));
    const matcher = new RegExp(`^${source}${glob === pattern ? "(/[^_/][^/]*)*" : "(/.*)?"}$`);
    return EmbedFiles.filter((file) => matcher.test(file));
  };
  return JSON.stringify({
    Patterns: Object.fromEntries(EmbedPatterns.map((pattern) => [pattern, filesOf(pattern)])),
    Files: Object.fromEntries(EmbedFiles.map((file) => [file, join(Dir, file)])),
  });
}

export class ProjectArchives {
  readonly folder: string;
  /** Each package's archive, or how the tool failed. */
  private readonly built = new Map<string, Promise<string | Exit>>();
  private started = 0;

  constructor(
    readonly packages: ProjectPackages,
    private readonly library: StandardLibrary,
    private readonly sandbox: Sandbox,
    /** The project's own packages get the steps of the varied runtime. */
    private readonly hasSteps = false,
  ) {
    this.folder = mkdtempSync(join(packages.folder, "built-"));
  }

  /** The archives of these packages and of all that they import. Throws if the project does not build. */
  async archivesFor(paths: string[]): Promise<Archive[] | NoOutcome> {
    const closure = await this.packages.closureOf(paths);
    if (!Array.isArray(closure)) return closure;
    const own = new Set(closure.map(({ ImportPath }) => ImportPath));
    const imports = closure.flatMap(({ Imports = [] }) => Imports.filter((path) => !own.has(path)));
    const standard = await this.library.importConfig(imports, this.folder);
    for (const listed of closure) {
      if (!this.built.has(listed.ImportPath)) this.built.set(listed.ImportPath, this.build(listed, standard));
    }
    const archives = await this.finished([...own]);
    if (Array.isArray(archives)) return archives;
    if (archives.exceeded || !/\.(go|s):\d+/.test(complaintOf(archives))) return failedBuild(archives);
    if (this.hasSteps) return noOutcome("unstable", "may depend on timing, which doesit can't vary in this project");
    const needsCgo = closure.find(usesCgo);
    if (needsCgo) return noOutcome("unsupported", `needs ${needsCgo.ImportPath}, which uses cgo`);
    throw this.packages.fault(complaintOf(archives).replaceAll(OWN_FOLDER, "").replaceAll(DEPENDENCY_FOLDER, ""));
  }

  /** The archives of those of these packages that are being built, or the first failure. */
  private async finished(paths: string[]): Promise<Archive[] | Exit> {
    const results = await Promise.all(paths.map((path) => this.built.get(path)));
    const failure = results.find((result) => typeof result === "object");
    return failure ?? paths.flatMap((path, index): Archive[] => (results[index] ? [[path, `${results[index]}`]] : []));
  }

  private async build(listed: Listed, standard: string): Promise<string | Exit> {
    const { ImportPath, Dir = "", Module, Imports = [], SFiles = [] } = listed;
    const number = ++this.started;
    const imported = await this.finished(Imports);
    if (!Array.isArray(imported)) return imported;
    const folder = join(this.folder, `${number}`);
    mkdirSync(folder);
    const version = `1.${minorOf(Module?.GoVersion ?? VERSION_BY_SILENCE)}`;
    const isStepped = this.hasSteps && Module?.Main;
    if (isStepped) await this.writeWithSteps(listed, version, number, folder);
    writeFileSync(
      join(folder, "import.cfg"),
      standard + imported.map((each) => `packagefile ${each.join("=")}\n`).join(""),
    );
    writeFileSync(join(folder, "embed.cfg"), embedConfig(listed));
    writeFileSync(join(folder, "go_asm.h"), "");
    const { go, target } = this.library;
    const place = posix.join(Module?.Main ? OWN_FOLDER : DEPENDENCY_FOLDER, ImportPath);
    const common = ["-p", ImportPath, "-trimpath", `${folder}=>${place};${Dir}=>${place}`];
    const defines = [`GOOS_${target.GOOS}`, `GOARCH_${target.GOARCH}`, "GOAMD64_v1"].flatMap((name) => ["-D", name]);
    const asm = ["asm", ...common, "-I", folder, "-I", join(go.GOROOT, "pkg", "include"), ...defines];
    // Assembly can include any file, so it is left out where tools are not confined. Nothing that needs it is run there.
    const assembly = (this.sandbox.inWebAssembly ? [] : SFiles).map((name) => join(Dir, name));
    const flags = [`-lang=go${version}`, "-nolocalimports", "-dwarf=false", "-pack", "-o", ARCHIVE];
    const inputs = ["-importcfg", "import.cfg", "-embedcfg", "embed.cfg"];
    if (assembly.length > 0) inputs.push("-symabis", "symabis", "-asmhdr", "go_asm.h");
    const commands = [
      ...(assembly.length > 0 ? [[...asm, "-gensymabis", "-o", "symabis", ...assembly]] : []),
      [
        "compile",
        ...common,
        ...flags,
        ...inputs,
        ...(listed.GoFiles ?? []).map((name) => join(isStepped ? folder : Dir, name)),
      ],
      ...assembly.map((file, index) => [...asm, "-o", `${index}.o`, file]),
    ];
    for (const [tool = "", ...args] of commands) {
      const exit = await this.sandbox.runTool({
        argv: [join(go.GOTOOLDIR, tool), ...args],
        folder,
        startIn: folder,
        env: { ...withoutSettings(), ...target, GOROOT: go.GOROOT },
        toolFolders: [go.GOROOT, go.GOTOOLDIR, go.GOCACHE, this.folder, Dir],
        limits: PROJECT_BUILD,
      });
      if (exit.status !== 0) return exit;
    }
    for (const name of assembly.map((_, index) => `${index}.o`)) {
      appendFileSync(join(folder, ARCHIVE), archiveMember(name, readFileSync(join(folder, name))));
    }
    return join(folder, ARCHIVE);
  }

  private async writeWithSteps(listed: Listed, version: string, number: number, folder: string): Promise<void> {
    const { GoFiles = [] } = listed;
    const parse = withNewOfExpression(await parserFor("go"));
    let site = number * SITES_IN_PACKAGE;
    const texts = steppedFiles(textsOf(listed, GoFiles), version, () => -++site, parse);
    for (const [index, name] of GoFiles.entries()) writeFileSync(join(folder, name), texts[index] ?? "");
  }
}
