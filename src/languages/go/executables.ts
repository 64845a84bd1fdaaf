/** Takes a program from its source to its runs, in an executable of its own or a shared one. */
import { CANT_BE_BUILT } from "../ending.ts";
import { type NoOutcome, noOutcome, type Refusal } from "../language.ts";
import type { Exit } from "../process.ts";
import type { Compiler } from "./compiler.ts";
import type { Layout } from "./packages.ts";
import type { Run, Runner } from "./runner.ts";
import { asMember, SharedLinker } from "./shared-link.ts";

export interface Source {
  layout: Layout;
  version: string;
  /** Its GODEBUG defaults. */
  settings: string;
  folder: string;
  mayShare: boolean;
}

export interface Compiled {
  type: "compiled";
  /** Links it first. */
  run(runs: Run[]): Promise<Exit[] | NoOutcome>;
}

export class Executables {
  private readonly shared: SharedLinker;

  constructor(
    readonly compiler: Compiler,
    readonly runner: Runner,
  ) {
    this.shared = new SharedLinker(compiler, runner);
  }

  async compile({ layout, version, settings, folder, mayShare }: Source): Promise<Compiled | Refusal | NoOutcome> {
    const { compiler } = this;
    const member = mayShare ? asMember(layout) : undefined;
    // Errors are taken only from the program as it was written.
    const isMember = member !== undefined && !(await compiler.compile(member, version, folder));
    const failure = isMember ? undefined : await compiler.compile(layout, version, folder);
    if (failure) return failure;
    const run = async (runs: Run[]): Promise<Exit[] | NoOutcome> => {
      if (isMember) {
        const exits = await this.shared.run({ layout: member, settings, folder, runs });
        if (exits) return exits;
        const again = await compiler.compile(layout, version, folder);
        if (again)
          return again.type === "no-outcome" ? again : noOutcome("unsupported", `${CANT_BE_BUILT}: ${again.message}`);
      }
      return (await compiler.link(layout, settings, folder)) ?? this.runner(folder, runs);
    };
    return { type: "compiled", run };
  }
}
