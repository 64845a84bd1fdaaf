import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import pLimit from "p-limit";
import type { UserError } from "../../system/errors.ts";
import { type NoOutcome, noOutcome } from "../language.ts";
import { complaintOf, isFull, machineFault } from "../machine.ts";
import type { Exit } from "../process.ts";
import { askGo, type Installation, type Target } from "./installation.ts";

/** Files of the library by their full paths, each with the text to compile in its place. */
export type Overlay = Map<string, string>;

interface Listed {
  ImportPath: string;
  Export?: string;
  Error?: { Err: string };
}

export function brokenLibrary({ GOCACHE }: Installation, complaint: string): UserError {
  const advice =
    isFull(GOCACHE) || /no space left|quota|not enough space/i.test(complaint)
      ? `The disk is full: free some space for GOCACHE (${GOCACHE}) and the temporary folder`
      : `Check that GOCACHE (${GOCACHE}) can be written, and try \`go clean -cache\``;
  return machineFault(`Go's standard library can't be built or read (${complaint}). ${advice}.`);
}

/** `go list -json` prints one object after another. */
export function listedIn<T>({ stdout }: Exit): T[] {
  return JSON.parse(`[${stdout.toString().replace(/^\}\s*\{/gm, "},{")}]`);
}

function writeOverlay(overlay: Overlay, folder: string): string {
  const Replace: Record<string, string> = {};
  for (const [index, [path, text]] of [...overlay].entries()) {
    Replace[path] = join(folder, `.overlay-${index}`);
    writeFileSync(Replace[path], text);
  }
  writeFileSync(join(folder, ".overlay"), JSON.stringify({ Replace }));
  return join(folder, ".overlay");
}

/** The compiled standard library, which the go command builds into its usual cache. No document's code is involved. */
export class StandardLibrary {
  /** Empty for a package that the target does not have. */
  private readonly archives = new Map<string, string>();
  private readonly wanted = new Set(["runtime", "os"]);
  private readonly settings = new Map<string, Promise<string | NoOutcome>>();
  private readonly inTurn = pLimit(1);

  constructor(
    readonly go: Installation,
    readonly target: Target,
    private readonly overlay?: Overlay,
  ) {}

  /** The lines of an import configuration that cover these packages and all that they import. */
  async importConfig(paths: string[], folder: string): Promise<string> {
    const isMissing = (): boolean => ["runtime", ...paths].some((path) => !this.archives.has(path));
    for (const path of paths) this.wanted.add(path);
    if (isMissing()) await this.inTurn(() => (isMissing() ? this.list(folder) : undefined));
    return [...this.archives].map(([path, archive]) => (archive ? `packagefile ${path}=${archive}\n` : "")).join("");
  }

  /** Whether `importConfig` found that a package is only for other platforms. */
  lacks(path: string): boolean {
    return path !== "unsafe" && this.archives.get(path) === "";
  }

  /** The GODEBUG defaults that go.mod's go and godebug lines imply, such as `panicnil=1` before 1.21. */
  defaultSettings(languageVersion: string, godebug: string[], folder: string): Promise<string | NoOutcome> {
    const text = `module settings\n\ngo ${languageVersion}\n${godebug.map((line) => `godebug ${line}\n`).join("")}`;
    const ask = async (): Promise<string | NoOutcome> => {
      const module = join(folder, ".settings");
      mkdirSync(module);
      writeFileSync(join(module, "go.mod"), text);
      writeFileSync(join(module, "main.go"), "package main\n");
      const exit = await askGo(this.go, this.target, ["list", "-f", "{{.DefaultGODEBUG}}", "."], module);
      if (exit.status === 0) return exit.stdout.toString().trim();
      const rejection = /go\.mod:\d+: (.*)/.exec(exit.stderr.toString())?.[1];
      if (rejection) return noOutcome("unsupported", `has a go.mod that Go rejects: ${rejection}`);
      throw brokenLibrary(this.go, complaintOf(exit));
    };
    const settings = this.settings.get(text) ?? ask();
    this.settings.set(text, settings);
    return settings;
  }

  /** One call serves every program that is waiting. */
  private async list(folder: string): Promise<void> {
    const paths = [...this.wanted].filter((path) => !this.archives.has(path));
    // Nothing else uses such a copy, so it is built the quickest way.
    const overlay = this.overlay
      ? ["-overlay", writeOverlay(this.overlay, folder), "-gcflags=all=-l -dwarf=false"]
      : [];
    const args = ["list", "-e", "-export", "-deps", "-json=ImportPath,Export,Error", ...overlay, ...paths];
    const exit = await askGo(this.go, this.target, args, folder);
    if (exit.status !== 0) throw brokenLibrary(this.go, complaintOf(exit));
    const listed: Listed[] = listedIn(exit);
    for (const { ImportPath, Export = "", Error: error } of listed) {
      const isElsewhere = /build constraints exclude|no (non-test )?Go files/.test(error?.Err ?? "");
      if (!Export && !isElsewhere && ImportPath !== "unsafe") {
        throw brokenLibrary(this.go, complaintOf({ ...exit, stdout: Buffer.from(error?.Err ?? ImportPath) }));
      }
      this.archives.set(ImportPath, Export);
    }
  }
}
