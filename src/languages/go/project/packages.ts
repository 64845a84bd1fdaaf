/** The packages of a project and of its dependencies, as the go command finds them for one target. */
import { join, relative } from "node:path";
import pLimit from "p-limit";
import { UserError } from "../../../system/errors.ts";
import { type NoOutcome, noOutcome } from "../../language.ts";
import { complaintOf } from "../../machine.ts";
import { sourceText } from "../../project-files.ts";
import type { Target } from "../installation.ts";
import { listedIn } from "../standard-library.ts";
import type { GoCommand } from "./command.ts";
import type { Modules } from "./modules.ts";

export interface Listed {
  ImportPath: string;
  Name?: string;
  Dir?: string;
  Standard?: boolean;
  Module?: { Main?: boolean; GoVersion?: string };
  GoFiles?: string[];
  SFiles?: string[];
  IgnoredGoFiles?: string[];
  EmbedPatterns?: string[];
  EmbedFiles?: string[];
  Imports?: string[];
  Error?: { Err: string; Pos?: string };
}

const FIELDS =
  "ImportPath,Name,Dir,Standard,Module,GoFiles,SFiles,IgnoredGoFiles,EmbedPatterns,EmbedFiles,Imports,Error";
/** Nothing that the go command could take for a flag, a pattern, a folder or a file. */
const IMPORT_PATH = /^(?!.*(\.\.|\.go$)|(all|std|cmd|tool|work)$)\w[\w.~+/-]*$/;
/** What the go command says, and the command that mends it. */
const REMEDIES: [RegExp, string][] = [
  [/inconsistent vendoring/, "go mod vendor"],
  [/updates to go\.mod needed|no required module provides|missing go\.sum entry/, "go mod tidy"],
  [/GOPROXY=off|read-only file system|module lookup disabled/, "go mod download"],
];

export function textsOf({ Dir = "" }: Listed, names: string[] = []): string[] {
  return names.map((name) => sourceText(join(Dir, name)));
}

export function usesCgo(listed: Listed): boolean {
  return textsOf(listed, listed.IgnoredGoFiles).some((text) => /^\s*(import\s+)?"C"\s*$/m.test(text));
}

export class ProjectPackages {
  private readonly known = new Map<string, Listed>();
  private readonly inTurn = pLimit(1);

  constructor(
    readonly modules: Modules,
    /** The project's work folder. */
    readonly folder: string,
    private readonly command: GoCommand,
    private readonly target: Target,
  ) {}

  forTarget(target: Target): ProjectPackages {
    return new ProjectPackages(this.modules, this.folder, this.command, target);
  }

  /** The project's own packages that can be imported, and those of dependencies that they import. */
  async importable(): Promise<Listed[]> {
    await this.list(this.modules.paths.map((path) => `${path}/...`));
    const own = [...this.known.values()].filter(({ Module }) => Module?.Main);
    const direct = own.flatMap(({ Imports = [] }) => Imports.flatMap((path) => this.known.get(path) ?? []));
    return [...new Set([...own, ...direct])].filter(({ Name, Standard }) => Name && Name !== "main" && !Standard);
  }

  /** What a program's imports need beyond the standard library, each after those it imports. Throws if the project lacks any. */
  async closureOf(paths: string[]): Promise<Listed[] | NoOutcome> {
    const unknown = (): string[] => paths.filter((path) => IMPORT_PATH.test(path) && !this.known.has(path));
    if (unknown().length > 0) await this.inTurn(() => (unknown().length > 0 ? this.list(unknown()) : undefined));
    const refusal = paths.map((path) => this.whyNotImported(path)).find(Boolean);
    if (refusal) return noOutcome("unsupported", refusal);
    const [seen, closure] = [new Set<string>(), [] as Listed[]];
    const visit = (path: string): void => {
      const listed = this.known.get(path);
      if (!listed || listed.Standard || seen.has(path)) return;
      seen.add(path);
      listed.Imports?.forEach(visit);
      closure.push(listed);
    };
    paths.forEach(visit);
    const broken = closure.find(({ Error: error }) => error);
    if (!broken?.Error) return closure;
    const { Err, Pos } = broken.Error;
    if (!Err.includes("build constraints exclude"))
      throw this.fault([Pos, broken.ImportPath, Err].filter(Boolean).join(": "));
    return noOutcome("unsupported", `needs ${broken.ImportPath}, which is for cgo or another platform`);
  }

  /** A fault of the project, in the words of a Go tool. */
  fault(said: string): UserError {
    const { mirror, top, isWorkspace } = this.modules;
    const where = relative(".", join(top, isWorkspace ? "go.work" : "go.mod"));
    // The sandbox lets nothing be written, so this is how an attempt to download shows.
    const words = mirror
      .inOwnPaths(said)
      .replace(/(\w+ \S+: read-only file system)/, "it is not downloaded")
      .replace(/\s+/g, " ")
      .trim();
    const remedy = REMEDIES.find(([pattern]) => pattern.test(said))?.[1];
    if (!remedy) return new UserError(`${where}: the project does not build (${words}). Mend that and try again.`);
    const commands =
      remedy === "go mod tidy" ? "`go mod download`, or if that is not enough `go mod tidy`," : `\`${remedy}\``;
    return new UserError(
      `${where}: a dependency is missing (${words}). doesit fetches nothing: run ${commands} in its folder.`,
    );
  }

  private whyNotImported(path: string): string | undefined {
    const { Name, Module, Standard, Error: error } = this.known.get(path) ?? {};
    const isOwn = this.modules.paths.some((module) => `${path}/`.startsWith(`${module}/`));
    if (
      !Name &&
      (!error || isOwn || /no required module|not in (std|GOROOT)|cannot find|malformed|-mod=/.test(error.Err))
    ) {
      if (error?.Err.includes("build constraints exclude")) return undefined;
      const remedy = isOwn || !/^[^/]+\.[^/]+\//.test(path) ? "" : ` (\`go get ${path}\` adds it)`;
      return `imports ${path}, which the project does not have${remedy}`;
    }
    if (Name === "main") return `imports ${path}, which is a program`;
    const isHidden = Standard || (/(^|\/)internal(\/|$)/.test(path) && !Module?.Main);
    return isHidden ? `imports the internal package ${path}` : undefined;
  }

  private async list(patterns: string[]): Promise<void> {
    const { mirror, top, isWorkspace } = this.modules;
    const env = { ...this.target, GOWORK: isWorkspace ? mirror.copyOf(join(top, "go.work")) : "off" };
    const exit = await this.command(
      ["list", "-e", "-deps", `-json=${FIELDS}`, "--", ...patterns],
      mirror.copyOf(top),
      env,
    );
    if (exit.status !== 0) throw this.fault(complaintOf(exit));
    for (const listed of listedIn<Listed>(exit)) this.known.set(listed.ImportPath, listed);
  }
}
