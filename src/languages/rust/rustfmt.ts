import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../../system/errors.ts";
import { Batches } from "../batches.ts";
import { complaintOf, machineFault } from "../machine.ts";
import type { Exit } from "../process.ts";
import { parserFor } from "../syntax.ts";
import type { Rustc } from "./rustc.ts";
import { wordsOf } from "./words.ts";

/** 72 columns fit an 80-column terminal beside the line numbers; "Max" keeps short forms on one line. */
const STYLE = ["--config", "max_width=72,use_small_heuristics=Max"];
const MOST_IN_BATCH = 48;

interface Job {
  code: string;
  folder: string;
}

/** Formats the programs of one edition. */
export class Rustfmt {
  private readonly batches = new Batches(MOST_IN_BATCH, (jobs: Job[]) => this.formatAll(jobs));

  constructor(
    private readonly edition: string,
    private readonly rustc: Rustc,
  ) {}

  /** Undefined if the code does not parse. */
  async format(job: Job): Promise<string | undefined> {
    // Given a file, rustfmt follows its modules to other files.
    const canShare = (await parserFor("rust"))(job.code, (root) => !root.hasError && !wordsOf(root)(["mod"]));
    return (canShare ? await this.batches.add(job) : undefined) ?? this.formatAlone(job);
  }

  private async formatAll(jobs: Job[]): Promise<string[]> {
    const folder = jobs[0]?.folder ?? "";
    const files = jobs.map(({ code }, index) => {
      writeFileSync(join(folder, `${index}.rs`), code);
      return `${index}.rs`;
    });
    const { status } = await this.run(files, folder);
    return status === 0 ? files.map((file) => readFileSync(join(folder, file), "utf8")) : [];
  }

  private async formatAlone({ code, folder }: Job): Promise<string | undefined> {
    const exit = await this.run([], folder, code);
    if (exit.status === 0) return exit.stdout.toString();
    // Some code makes rustfmt give up or crash. That is the code's doing only if other code is formatted.
    const trial = exit.stderr.includes("<stdin>:") ? undefined : await this.run([], folder, "fn main() {}");
    if (!trial || trial.status === 0) return undefined;
    const { rustfmt } = this.rustc.installation;
    throw machineFault(`${rustfmt} does not work here (${complaintOf(trial)}). Check its installation.`);
  }

  private run(files: string[], folder: string, input?: string): Promise<Exit> {
    const { rustfmt } = this.rustc.installation;
    if (!rustfmt) throw new UserError("Formatting Rust needs rustfmt. Install it with `rustup component add rustfmt`.");
    // The search for the user's own settings stops here.
    writeFileSync(join(folder, "rustfmt.toml"), "");
    return this.rustc.tool([rustfmt, "--edition", this.edition, ...STYLE, ...files], folder, { input });
  }
}
