import { chmodSync, lstatSync, readlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Batches } from "./batches.ts";
import { MIB, OUT_OF_TIME, PROGRAM, type ProgramJob, type Sandbox, TOOL, type ToolJob } from "./job.ts";
import { complaintOf, KILLED, machineFault } from "./machine.ts";
import { asNobody } from "./nobody.ts";
import { type Exit, runProcess } from "./process.ts";
import { inSeries } from "./series.ts";

/** Threads count too. */
const PROGRAM_PROCESSES = 48;
const WORK = "/sandbox";
const SYSTEM_PATH = "/usr/bin:/bin";
/** A batch's jobs run in turn, so more would leave the other processors waiting. */
const MOST_IN_BATCH = 16;
/** A compiler records its working folder, so each job of a batch sees its own at the usual path. */
const ENTER = `ln -sfn "$0" /batch/current && cd ${WORK} && exec "$@" <.input`;

function systemMounts(): string[] {
  return ["/usr", "/bin", "/lib", "/lib32", "/lib64"].flatMap((path) => {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (!stats) return [];
    return stats.isSymbolicLink() ? ["--symlink", readlinkSync(path), path] : ["--ro-bind", path, path];
  });
}

function readOnly(paths: string[]): string[] {
  return paths.flatMap((path) => ["--ro-bind-try", path, path]);
}

function toolMounts({ toolFolders }: Pick<ToolJob, "toolFolders">): string[] {
  return [...readOnly([...toolFolders, "/etc/alternatives", "/etc/ld.so.cache"]), "--proc", "/proc"];
}

function toolEnv({ env, folder, startIn }: Partial<ToolJob>): NodeJS.ProcessEnv {
  return { PATH: SYSTEM_PATH, TMPDIR: startIn ? folder : WORK, ...env };
}

/** Lets another user start the programs in a folder, whatever the umask was. */
function openToAll(folder: string, commands: string[][]): void {
  const programs = new Set(commands.map(([program = ""]) => program).filter((program) => program.startsWith("./")));
  for (const path of [".", ...programs]) chmodSync(join(folder, path), 0o755);
}

function failedSandbox(exit: Exit): Error {
  const cause = complaintOf(exit);
  return Object.assign(machineFault(`the sandbox failed (${cause}). Mend that and try again.`), { cause });
}

export class Bubblewrap implements Sandbox {
  readonly isolated = true;
  private readonly system = systemMounts();
  private readonly batches = new Map<string, Batches<ToolJob, Exit>>();

  constructor(private readonly bwrap: string) {}

  async runTool(job: ToolJob): Promise<Exit> {
    const exit = job.sharable ? await this.batchesFor(job).add(job) : undefined;
    if (exit) return exit;
    const { limits = TOOL, folder, startIn, outputFolder } = job;
    const place = ["--bind", folder, startIn ? folder : WORK, "--chdir", startIn ?? WORK];
    if (outputFolder) place.push("--bind", outputFolder, outputFolder);
    const start = this.start([...toolMounts(job), ...place], limits);
    const alone = await runProcess({ ...limits, argv: [...start, ...job.argv], env: toolEnv(job), input: job.input });
    if (alone.status !== 0 && alone.stderr.toString().startsWith("bwrap: ")) throw failedSandbox(alone);
    return alone;
  }

  async runProgram({ commands, folder, env, envs, merged, toolFolders = [] }: ProgramJob): Promise<Exit[]> {
    const caps = [`--nproc=${PROGRAM_PROCESSES}`, `--as=${8192 * MIB}`];
    const isRoot = process.getuid?.() === 0;
    const { prefix = [], uid } = isRoot ? asNobody(this.bwrap, toolFolders) : {};
    const mounts = [...readOnly(toolFolders), "--ro-bind", folder, WORK, "--chdir", WORK];
    if (isRoot) openToAll(folder, commands);
    const withEnv = (command: string[], index: number): string[] => {
      const settings = Object.entries(envs?.[index] ?? {}).map((setting) => setting.join("="));
      return settings.length > 0 ? ["env", ...settings, ...command] : command;
    };
    const { argv, mark, split, secondsUsed } = inSeries(commands.map(withEnv), merged);
    const exit = await runProcess({
      ...PROGRAM,
      argv: [...prefix, ...this.start(mounts, PROGRAM), ...caps, ...argv],
      env: { PATH: SYSTEM_PATH, ...env },
      cwd: "/",
      uid,
      mark,
    });
    // The shell reports each command's status itself, so a failure of the whole is no program's.
    if (exit.status !== 0 && exit.status !== KILLED && !exit.exceeded) throw failedSandbox(exit);
    // The kernel's cap on processor time kills just as a shortage of memory does. Its count is coarser than the shell's.
    const isSpent = exit.status === 0 && secondsUsed(exit) >= 0.75 * PROGRAM.cpu;
    return split(exit).map((step) => (step.status === KILLED && isSpent ? { ...step, status: OUT_OF_TIME } : step));
  }

  private batchesFor({ env, toolFolders }: ToolJob): Batches<ToolJob, Exit> {
    const key = JSON.stringify([env, toolFolders]);
    const runAll = (jobs: ToolJob[]): Promise<Exit[]> => this.runTools(jobs, { env, toolFolders });
    const batches = this.batches.get(key) ?? new Batches(MOST_IN_BATCH, runAll);
    this.batches.set(key, batches);
    return batches;
  }

  private async runTools(jobs: ToolJob[], tools: Pick<ToolJob, "env" | "toolFolders">): Promise<Exit[]> {
    for (const { folder, input = "" } of jobs) writeFileSync(join(folder, ".input"), input);
    const folders = jobs.flatMap(({ folder }, index) => ["--bind", folder, `/batch/${index}`]);
    const mounts = [...toolMounts(tools), "--tmpfs", "/batch", ...folders, "--symlink", "/batch/current", WORK];
    const { argv, mark, split } = inSeries(jobs.map((job, index) => ["/bin/sh", "-c", ENTER, `${index}`, ...job.argv]));
    const start = this.start([...mounts, "--chdir", "/"], TOOL);
    const exit = await runProcess({ ...TOOL, argv: [...start, ...argv], env: toolEnv(tools), mark });
    // What stopped a batch need not be the fault of any one job.
    return exit.status === 0 && !exit.exceeded ? split(exit) : [];
  }

  private start(mounts: string[], limits: typeof TOOL): string[] {
    return [
      ...[this.bwrap, "--unshare-all", "--die-with-parent", "--new-session", "--cap-drop", "ALL"],
      ...this.system,
      ...mounts,
      ...["--dev", "/dev", "--remount-ro", "/dev", "--remount-ro", "/"],
      ...["prlimit", "--core=0", `--cpu=${limits.cpu}`, `--data=${limits.memory}`, `--fsize=${256 * MIB}`],
    ];
  }
}
