/** Runs JavaScript in the Node that runs doesit. */
import { readFileSync, realpathSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { packagePath } from "../../system/folders.ts";
import type { ArchiveFile } from "../../text/txtar.ts";
import { failedExit, unusableEnding } from "../ending.ts";
import type { Sandbox } from "../job.ts";
import { type Build, type Crash, type Ending, noOutcome } from "../language.ts";
import type { Exit } from "../process.ts";
import type { Parse } from "../syntax.ts";
import { writeFiles } from "./files.ts";
import { REPORT_MARK, type Report, SETTINGS_VARIABLE } from "./runner/report.ts";
import { PLAIN, type Variation, variationsOf, withCatchesReported } from "./variations.ts";

export const NODE_NAME = `Node ${process.versions.node}`;
const UNSETTLED_AWAIT = 13;
const AS_GLOBAL = `const file = process.argv[2];
require("node:vm").runInThisContext(require("node:fs").readFileSync(file, "utf8"), require("node:path").resolve(file));`;

/** JavaScript that is ready to run. */
export interface Runnable {
  /** The first is run. */
  files: ArchiveFile[];
  isScript: boolean;
  /** The line of the card's program that a spot in one of these files came from. */
  lineOf(file: ArchiveFile, line: number, column: number): number;
}

/** A copy of a project's packages, which programs may import. */
export interface Packages {
  /** A folder called node_modules. */
  folder: string;
  areImportedBy(code: string): boolean;
}

function reportsIn({ stderr }: Exit): Report[] {
  const lines = stderr.toString().split("\n");
  return lines.flatMap((line) => {
    try {
      return line.startsWith(REPORT_MARK) ? [JSON.parse(line.slice(REPORT_MARK.length))] : [];
    } catch {
      return [];
    }
  });
}

function crashOf(
  { errorType, message, stack = "" }: Report & { type: "thrown" },
  output: string,
  runnable: Runnable,
): Crash {
  const lines = [...stack.matchAll(/^ +at .*[/\\](?:plain|reworded)[/\\](.+):(\d+):(\d+)\)?$/gm)].flatMap(
    ([, name, line, column]) => {
      const file = runnable.files.find((each) => each.name === name?.replaceAll("\\", "/"));
      return file ? runnable.lineOf(file, Number(line), Number(column)) : [];
    },
  );
  // Messages about modules name the folder of this run.
  const told = message.replace(/(file:\/\/)?[^\s']*[/\\](plain|reworded)[/\\]/g, "");
  return {
    type: "panics",
    output,
    message: told,
    errorType,
    faults: [{ line: lines[0] ?? 1, message: told, code: errorType ?? "" }],
  };
}

function endingOf(exit: Exit, runnable: Runnable): Ending {
  const reports = reportsIn(exit);
  const refusal = reports.find((report) => report.type === "refused");
  if (refusal) return noOutcome(refusal.reason, refusal.detail);
  const unusable = unusableEnding(exit);
  if (unusable) return unusable;
  if (exit.status !== 0 && /out of memory|std::bad_alloc|Fatal (JavaScript )?(OOM|invalid)/i.test(`${exit.stderr}`)) {
    return { ...noOutcome("memory", "uses too much memory"), mayPass: true };
  }
  const output = exit.stdout.toString();
  if (reports.some(({ type }) => type === "overflowed") && /\d{4}/.test(output)) {
    return noOutcome("unstable", "depends on how deep the stack may grow");
  }
  const thrown = reports.findLast((report) => report.type === "thrown");
  if (exit.status === 0) return { type: "prints", output };
  if (thrown) return crashOf(thrown, output, runnable);
  return exit.status === UNSETTLED_AWAIT
    ? noOutcome("endless", "awaits a promise that never settles")
    : failedExit(exit);
}

function gistOf(ending: Ending): string {
  return JSON.stringify(ending.type === "panics" ? [ending.output, ending.errorType] : ending);
}

export class NodeRunner {
  private readonly runner = readFileSync(packagePath("dist", "node-runner.cjs"), "utf8");
  private readonly executable = realpathSync(process.execPath);

  constructor(
    private readonly sandbox: Sandbox,
    private readonly parse: Parse,
    private readonly packages?: Packages,
  ) {}

  /** Node's own word on a file's syntax. It runs none of the file. */
  async checkSyntax(text: string, isScript: boolean, folder: string): Promise<Exit | undefined> {
    const name = isScript ? "check.cjs" : "check.mjs";
    writeFiles(folder, [{ name, text }]);
    const commands = [[this.executable, "--check", name]];
    return (await this.sandbox.runProgram({ commands, folder, toolFolders: this.ownFolders() }))[0];
  }

  built(runnable: Runnable, folder: string): Build {
    const code = runnable.files.map(({ text }) => text).join("\n");
    const importsProject = this.packages?.areImportedBy(code) === true;
    const runVaried = async (): Promise<Ending> => {
      const variations = this.parse(code, (root) => variationsOf(root, runnable.isScript, importsProject));
      const [plain, ...varied] = await this.run(runnable, folder, [PLAIN, ...variations], importsProject);
      const refusal = [plain, ...varied].find((ending) => ending?.type === "no-outcome");
      if (plain?.type === "no-outcome") return plain;
      const odd = variations.find((_, index) => !plain || gistOf(varied[index] ?? plain) !== gistOf(plain));
      return plain && !odd ? plain : (refusal ?? noOutcome("unstable", `depends on ${(odd ?? PLAIN).cause}`));
    };
    return {
      type: "built",
      run: (runs): Promise<Ending[]> => this.run(runnable, folder, Array(runs).fill(PLAIN), importsProject),
      runVaried,
    };
  }

  private async run(
    runnable: Runnable,
    folder: string,
    variations: Variation[],
    importsProject: boolean,
  ): Promise<Ending[]> {
    const { files, isScript } = runnable;
    const manifest = { name: "package.json", text: JSON.stringify({ type: isScript ? "commonjs" : "module" }) };
    const copyFor = ({ settings }: Variation): string => (settings.rewords ? "reworded" : "plain");
    const copies = [...new Set(variations.map(copyFor))].flatMap((copy) =>
      files.map(({ name, text }) => ({
        name: `${copy}/${name}`,
        text: copy === "plain" ? text : this.parse(text, (root) => withCatchesReported(root, text)),
      })),
    );
    writeFiles(folder, [
      manifest,
      { name: "runner.cjs", text: this.runner },
      { name: "global.cjs", text: AS_GLOBAL },
      ...copies,
    ]);
    const packages = importsProject && this.packages ? [this.packages.folder] : [];
    for (const target of packages) symlinkSync(target, join(folder, "node_modules"), "junction");
    const start = [this.executable, ...this.confinement([folder, ...packages]), "--require", "./runner.cjs"];
    const exits = await this.sandbox.runProgram({
      folder,
      commands: variations.map((each) => [
        ...start,
        ...(each.isGlobal ? ["global.cjs"] : []),
        `${copyFor(each)}/${files[0]?.name}`,
      ]),
      envs: variations.map(({ env, settings }) => ({
        ...env,
        [SETTINGS_VARIABLE]: JSON.stringify({ ...settings, guardsWorld: importsProject }),
      })),
      toolFolders: [...this.ownFolders(), ...packages],
    });
    return exits.map((exit) => endingOf(exit, runnable));
  }

  /** Node may be installed anywhere, with shared libraries beside it. */
  private ownFolders(): string[] {
    return this.executable.startsWith("/usr/") ? [] : [this.executable, join(dirname(this.executable), "..", "lib")];
  }

  /** With no sandbox, Node's permissions keep a careless program from files and processes. They don't stop a hostile one. */
  private confinement(readable: string[]): string[] {
    if (this.sandbox.isolated) return [];
    const flag = ["--permission", "--experimental-permission"].find((each) =>
      process.allowedNodeEnvironmentFlags.has(each),
    );
    const folders = new Set(readable.flatMap((folder) => [folder, realpathSync(folder)]));
    const permissions = flag ? [flag, ...[...folders].map((folder) => `--allow-fs-read=${join(folder, "*")}`)] : [];
    return ["--max-old-space-size=512", "--no-warnings", ...permissions];
  }
}
