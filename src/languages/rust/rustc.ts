import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { failedBuild } from "../ending.ts";
import type { Sandbox, ToolJob } from "../job.ts";
import type { NoOutcome } from "../language.ts";
import { complaintOf, faultOfFolder, machineFault } from "../machine.ts";
import type { Exit } from "../process.ts";
import type { Installation } from "./installation.ts";
import { inWords } from "./messages.ts";

/** None of these changes what a program means. */
const FLAGS = ["--error-format=json", "-Cstrip=symbols", "-Ccodegen-units=1"];

/** What rustc says when a part of it is missing, and what to do. */
const MISSING_PARTS: [RegExp, string][] = [
  [/linker .* not found/, "Install a C toolchain such as gcc. The sandbox looks for `cc` in /usr/bin."],
  [
    /error while loading shared libraries|Library not loaded|can't find crate for `std`|failed to execute/,
    "A part of it is missing, or lies outside its sysroot and /usr, where the sandbox can't see it. Install Rust from https://rustup.rs",
  ],
];

/** Compiled crates that a program may name. */
export interface Crates {
  folder: string;
  flags: string[];
}

export interface Compilation {
  code: string;
  edition: string;
  folder: string;
  /** The source is NAME.rs and the result NAME.exe. */
  name: string;
  flags?: string[];
  crates?: Crates;
  /** It reads no other file as it compiles. */
  sharable?: boolean;
}

/** Starts an installation's tools in the sandbox, with none of the user's settings. */
export class Rustc {
  constructor(
    readonly installation: Installation,
    private readonly sandbox: Sandbox,
  ) {}

  /** Always a full build: a mere check misses errors such as a constant index out of bounds. */
  compile({ code, edition, folder, name, flags = [], crates, sharable }: Compilation): Promise<Exit> {
    const { rustc, sysroot } = this.installation;
    writeFileSync(join(folder, `${name}.rs`), code);
    const files = ["-o", `${name}.exe`, `${name}.rs`];
    const argv = [rustc, "--sysroot", sysroot, "--edition", edition, ...FLAGS, ...flags, ...(crates?.flags ?? [])];
    const toolFolders = [...this.installation.paths, ...(crates ? [crates.folder] : [])];
    return this.tool([...argv, ...files], folder, { sharable, toolFolders });
  }

  /** Reads a failure that blames no line. Throws if it is the machine's. */
  failure(exit: Exit, folder: string): NoOutcome {
    const said = inWords(exit);
    const remedy = MISSING_PARTS.find(([pattern]) => pattern.test(said.stderr.toString()))?.[1];
    const fault = remedy
      ? machineFault(`${this.installation.name} fails (${complaintOf(said)}). ${remedy}`)
      : faultOfFolder(folder);
    if (fault) throw fault;
    return failedBuild(said);
  }

  tool(
    argv: string[],
    folder: string,
    options?: Partial<Pick<ToolJob, "input" | "sharable" | "toolFolders">>,
  ): Promise<Exit> {
    // Without a sandbox the rest of the environment is passed on, and spawn leaves out what is undefined.
    const settings = Object.keys(process.env).filter((name) => /^RUST(C|FMT)?_/.test(name));
    const env = {
      ...Object.fromEntries(settings.map((name) => [name, undefined])),
      // A nightly compiler then refuses what a stable one does.
      RUSTC_BOOTSTRAP: "-1",
      LD_LIBRARY_PATH: process.env.LD_LIBRARY_PATH,
    } as Record<string, string>;
    return this.sandbox.runTool({ toolFolders: this.installation.paths, ...options, argv, folder, env });
  }
}
