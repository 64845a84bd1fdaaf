import { existsSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { UserError } from "../../system/errors.ts";
import { failedBuild } from "../ending.ts";
import { repeated, type Sandbox } from "../job.ts";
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
import { readCompileErrors, readEnding } from "./messages.ts";

/** Editions from the newest, each with the first release 1.x that has it. */
const EDITIONS: [edition: string, since: number][] = [
  ["2024", 85],
  ["2021", 56],
  ["2018", 31],
];

/** The sandbox hides what these would read, so the answer would be another on the learner's machine. */
const READING_MACRO = /\b(include|include_str|include_bytes|env|option_env)\s*!\s*[([{]/;

class RustToolchain implements Toolchain {
  readonly languageVersion: string;
  private readonly editions: string[];

  constructor(
    readonly name: string,
    private readonly sysroot: string,
    private readonly sandbox: Sandbox,
  ) {
    const minor = Number(/1\.(\d+)/.exec(name)?.[1]);
    this.editions = EDITIONS.filter(([, since]) => minor >= since).map(([edition]) => edition);
    this.languageVersion = this.editions[0] ?? "2015";
  }

  olderVersions(languageVersion: string): string[] {
    return this.editions.filter((edition) => edition < languageVersion);
  }

  async format({ code, languageVersion }: Program, folder: string): Promise<string | undefined> {
    if (!["rustfmt", "rustfmt.exe"].some((name) => existsSync(join(this.sysroot, "bin", name)))) {
      throw new UserError("Formatting Rust needs rustfmt. Install it with `rustup component add rustfmt`.");
    }
    // 72 columns fit an 80-column terminal beside the line numbers; "Max" keeps short forms on one line.
    const style = ["--config", "max_width=72,use_small_heuristics=Max"];
    const exit = await this.tool("rustfmt", ["--edition", languageVersion, ...style], folder, code);
    return exit.status === 0 ? exit.stdout.toString() : undefined;
  }

  /** Always a full build: a mere check misses errors such as a constant index out of bounds. */
  async build({ code, languageVersion }: Program, folder: string): Promise<Build | Refusal | NoOutcome> {
    if (languageVersion !== "2015" && !this.editions.includes(languageVersion)) {
      throw new UserError(`${this.name} has no edition ${languageVersion}. Correct it, or run \`rustup update\`.`);
    }
    const macro = READING_MACRO.exec(code)?.[1];
    if (macro) return noOutcome("outside", `reads a file or the environment with ${macro}!`);
    writeFileSync(join(folder, "main.rs"), code);
    const flags = ["--edition", languageVersion, "--error-format=json", "-Cstrip=symbols", "-Ccodegen-units=1"];
    const exit = await this.tool("rustc", [...flags, "-o", "main.exe", "main.rs"], folder);
    if (exit.status !== 0) return (!exit.exceeded && readCompileErrors(exit.stderr.toString())) || failedBuild(exit);
    return {
      type: "built",
      run: async (runs): Promise<Ending[]> =>
        (await this.sandbox.runProgram({ commands: repeated(["./main.exe"], runs), folder })).map(readEnding),
    };
  }

  private tool(name: string, args: string[], folder: string, input?: string): Promise<Exit> {
    const argv = [join(this.sysroot, "bin", name), ...args];
    return this.sandbox.runTool({ argv, folder, input, toolFolders: [this.sysroot] });
  }
}

export async function openRustToolchain(sandbox: Sandbox): Promise<Toolchain> {
  const ask = async (...args: string[]): Promise<string | undefined> => {
    const exit = await askTool(["rustc", ...args], { cwd: tmpdir() });
    return exit?.status === 0 ? exit.stdout.toString().trim() : undefined;
  };
  const [version, sysroot] = await Promise.all([ask("--version"), ask("--print", "sysroot")]);
  if (version && sysroot) return new RustToolchain(version.split(" ", 2).join(" "), sysroot, sandbox);
  throw new UserError("Judging Rust needs `rustc`, and there is none on the PATH. Install it from https://rustup.rs");
}
