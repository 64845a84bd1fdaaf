/** Builds a program against the varying runtime, and runs it under each variation. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Sandbox } from "../job.ts";
import { complaintOf, machineFault } from "../machine.ts";
import type { Exit } from "../process.ts";
import { inWords } from "./messages.ts";
import type { Compilation, Rustc } from "./rustc.ts";
import { KNOWN_RACE } from "./varying.ts";
import { VARYING_RUNTIME } from "./varying-runtime.ts";

const LIBRARY = "libdoesit_runtime.rlib";
const FLAGS = ["--cap-lints=allow", "-Cpasses=tsan", "--extern", `doesit_runtime=${LIBRARY}`];

export class VariedRuns {
  private runtime: Promise<Buffer> | undefined;

  constructor(
    private readonly rustc: Rustc,
    private readonly sandbox: Sandbox,
  ) {}

  /** The exit of each run, or the compiler's if it failed. */
  async run(program: Omit<Compilation, "name">, variations: string[]): Promise<Exit[] | Exit> {
    this.runtime ??= this.buildRuntime(program.folder);
    return this.runWith(await this.runtime, program, variations);
  }

  private async runWith(
    runtime: Buffer,
    program: Omit<Compilation, "name">,
    variations: string[],
  ): Promise<Exit[] | Exit> {
    const { folder } = program;
    writeFileSync(join(folder, LIBRARY), runtime);
    const code = `${program.code}\n#[macro_use]\nextern crate doesit_runtime;\n`;
    const exit = await this.rustc.compile({ ...program, code, name: "main", flags: FLAGS });
    if (exit.status !== 0) return exit;
    return this.sandbox.runProgram({ commands: variations.map((variation) => ["./main.exe", variation]), folder });
  }

  /** It rests on how the standard library calls the system, so it has to find a known race before it is believed. */
  private async buildRuntime(folder: string): Promise<Buffer> {
    const fail = (cause: string): never => {
      const { name } = this.rustc.installation;
      throw machineFault(`threads and the clock can't be varied with ${name} (${cause}). Try a current stable Rust.`);
    };
    const flags = ["--crate-type=rlib", "--cap-lints=allow", "-Copt-level=1"];
    const name = "doesit_runtime";
    const exit = await this.rustc.compile({ code: VARYING_RUNTIME, edition: "2021", folder, name, flags });
    if (exit.status !== 0) fail(complaintOf(inWords(exit)));
    const runtime = readFileSync(join(folder, `${name}.exe`));
    const runs = await this.runWith(runtime, { code: KNOWN_RACE.code, edition: "2021", folder }, ["0", "1"]);
    if (!Array.isArray(runs)) return fail(complaintOf(inWords(runs)));
    const outputs = runs.map(({ status, stdout }) => (status === 0 ? stdout.toString() : `exit status ${status}`));
    return outputs.join() === KNOWN_RACE.outputs.join() ? runtime : fail(`a known race gave ${outputs.join(" and ")}`);
  }
}
