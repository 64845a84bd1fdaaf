/** Runs programs through runner/doesit_run.py. Starting Python costs more than most programs, so they share a start. */
import { chmodSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { packagePath } from "../../system/folders.ts";
import { Batches } from "../batches.ts";
import type { Sandbox } from "../job.ts";
import type { Exit } from "../process.ts";
import type { Installation } from "./installation.ts";

const MOST_IN_BATCH = 24;
/** These are fixed when an interpreter starts, so the varied runs have one of their own. */
const STARTS: Record<string, string>[] = [
  { PYTHONHASHSEED: "1", TZ: "UTC0" },
  { PYTHONHASHSEED: "2", TZ: "FAR-13:45" },
];

/** A variation is a number from 1. */
export type Mode = "compile" | "plain" | number;

export interface Job {
  code: string;
  folder: string;
  modes: Mode[];
  traits: string[];
}

/** The folders that a project adds to the standard library: copies of its own, and those of installed packages. */
export interface Libraries {
  own: string[];
  installed: string[];
}

function startOf(mode: Mode): number {
  return typeof mode === "number" ? 1 : 0;
}

/** Root's programs run as another user, whatever the umask is. */
function writeForAll(path: string, text: string | Buffer): void {
  writeFileSync(path, text);
  chmodSync(path, 0o644);
}

/** The runs that a batch's interpreter got through, by their place among its arguments. */
function forkedExits(stdout: Buffer | undefined): Map<number, Exit> {
  const exits = new Map<number, Exit>();
  for (let rest = stdout; rest; ) {
    const header = /^(\d+) (\d+) (\d+) (\d+)\n/.exec(rest.toString("latin1", 0, 40));
    if (!header) break;
    const [index = 0, status = 0, outBytes = 0, errBytes = 0] = header.slice(1).map(Number);
    const [start, end] = [header[0].length + outBytes, header[0].length + outBytes + errBytes];
    if (end > rest.length) break;
    exits.set(index, { status, stdout: rest.subarray(header[0].length, start), stderr: rest.subarray(start, end) });
    rest = rest.subarray(end);
  }
  return exits;
}

export class Interpreter {
  private readonly batches = new Batches(MOST_IN_BATCH, (jobs: Job[]) => this.forked(jobs));
  private readonly runner = readdirSync(packagePath("dist", "python"))
    .filter((name) => name.endsWith(".py"))
    .map((name) => ({ name, text: readFileSync(packagePath("dist", "python", name)) }));

  constructor(
    readonly installation: Installation,
    private readonly sandbox: Sandbox,
    readonly libraries?: Libraries,
  ) {}

  /** An exit for each mode, unless one passes a limit or the first does not compile. */
  async run(job: Job): Promise<Exit[]> {
    // Threads really sleep, which would hold up a batch.
    const isQuick = !job.traits.includes("threads");
    const canFork = process.platform !== "win32" && isQuick;
    const exits = canFork ? ((await this.batches.add(job)) ?? (await this.forked([job]))[0]) : undefined;
    return exits?.length === job.modes.length ? exits : this.alone(job);
  }

  private alone({ code, folder, modes, traits }: Job): Promise<Exit[]> {
    const starts = modes.map((mode) => ({ start: startOf(mode), words: ["--alone", `0.py:${mode}:${traits}`] }));
    return this.start(folder, [code], starts);
  }

  private async forked(jobs: Job[]): Promise<Exit[][]> {
    const runs = jobs.flatMap(({ modes, traits }, job) =>
      modes.map((mode) => ({ job, start: startOf(mode), word: `${job}.py:${mode}:${traits}` })),
    );
    const groups = STARTS.map((_, start) => runs.filter((run) => run.start === start)).filter(({ length }) => length);
    const starts = groups.map((group) => ({ start: group[0]?.start ?? 0, words: group.map(({ word }) => word) }));
    const codes = jobs.map(({ code }) => code);
    const results = (await this.start(jobs[0]?.folder ?? "", codes, starts)).map(({ stdout }) => forkedExits(stdout));
    const done = groups.flatMap((group, at) => group.map(({ job }, index) => ({ job, exit: results[at]?.get(index) })));
    return jobs.map((_, index) => done.flatMap(({ job, exit }) => (job === index && exit ? exit : [])));
  }

  private start(folder: string, codes: string[], starts: { start: number; words: string[] }[]): Promise<Exit[]> {
    for (const { name, text } of this.runner) writeForAll(join(folder, name), text);
    for (const [index, code] of codes.entries()) writeForAll(join(folder, `${index}.py`), code);
    const { executable, folders } = this.installation;
    const { own = [], installed = [] } = this.libraries ?? {};
    // Some builds, such as those of CI runners, find their own library only by this.
    const { LD_LIBRARY_PATH } = process.env;
    return this.sandbox.runProgram({
      folder,
      toolFolders: [...folders, ...own, ...installed],
      commands: starts.map(({ words }) => [executable, "-S", "-s", "-B", "-X", "utf8", "doesit_run.py", ...words]),
      env: {
        DOESIT_OWN: own.join(delimiter),
        DOESIT_INSTALLED: installed.join(delimiter),
        ...(LD_LIBRARY_PATH && { LD_LIBRARY_PATH }),
      },
      envs: starts.map(({ start }) => STARTS[start] ?? {}),
    });
  }
}
