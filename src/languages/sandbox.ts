import { chmodSync, existsSync, lstatSync, mkdtempSync, readlinkSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";
import { reasonFor } from "../system/errors.ts";
import { type Exit, runProcess } from "./process.ts";
import { repeated } from "./repeats.ts";

export interface Job {
  argv: string[];
  /** The working folder. Relative paths in `argv` start here. */
  folder: string;
  env?: Record<string, string>;
  input?: string;
}

export interface ToolJob extends Job {
  /** The toolchain's own folders, which it may read. */
  toolFolders: string[];
}

export interface ProgramJob extends Job {
  /** Send stderr to stdout, in the order written. */
  merged?: boolean;
  runs: number;
}

/** Where a compiler and the program it made are run. */
export interface Sandbox {
  isolated: boolean;
  /** A compiler or formatter: it may write to its working folder. */
  runTool(job: ToolJob): Promise<Exit>;
  /** A document's program: it may write nowhere. The limits hold for each run, and passing one ends the runs. */
  runProgram(job: ProgramJob): Promise<Exit[]>;
}

const MIB = 1 << 20;
const TOOL = { seconds: 60, cpu: 30, memory: 2048 * MIB, outputBytes: 4 * MIB };
const PROGRAM = { seconds: 8, cpu: 2, memory: 512 * MIB, outputBytes: 64 * 1024 };
/** Threads count too. */
const PROGRAM_PROCESSES = 48;
const NOBODY = 65534;
const WORK = "/sandbox";
const SYSTEM_PATH = "/usr/bin:/bin";

function isOpenToAll(folder: string): boolean {
  return (statSync(folder).mode & 1) === 1 && (dirname(folder) === folder || isOpenToAll(dirname(folder)));
}

/** A new folder to build in. Root's programs run as nobody, who can't reach into a private temporary folder. */
export function makeWorkFolder(): string {
  const isOutOfReach = process.getuid?.() === 0 && !isOpenToAll(resolve(tmpdir()));
  return mkdtempSync(join(isOutOfReach ? "/tmp" : tmpdir(), "doesit-"));
}

function systemMounts(): string[] {
  return ["/usr", "/bin", "/lib", "/lib32", "/lib64"].flatMap((path) => {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (!stats) return [];
    return stats.isSymbolicLink() ? ["--symlink", readlinkSync(path), path] : ["--ro-bind", path, path];
  });
}

function mergedArgv({ argv, merged }: ProgramJob): string[] {
  return merged ? ["/bin/sh", "-c", 'exec "$@" 2>&1', "sh", ...argv] : argv;
}

function bubblewrap(bwrap: string): Sandbox {
  const base = [bwrap, "--unshare-all", "--die-with-parent", "--new-session", "--cap-drop", "ALL", ...systemMounts()];
  const start = (mounts: string[], limits: typeof TOOL): string[] => [
    ...base,
    ...mounts,
    ...["--dev", "/dev", "--remount-ro", "/dev", "--remount-ro", "/", "--chdir", WORK],
    ...["prlimit", "--core=0", `--cpu=${limits.cpu}`, `--data=${limits.memory}`, `--fsize=${256 * MIB}`],
  ];
  return {
    isolated: true,
    runTool({ argv, folder, env, input, toolFolders }): Promise<Exit> {
      const readable = [...toolFolders, "/etc/alternatives", "/etc/ld.so.cache"];
      const mounts = readable.flatMap((path) => ["--ro-bind-try", path, path]);
      return runProcess({
        ...TOOL,
        argv: [...start([...mounts, "--proc", "/proc", "--bind", folder, WORK], TOOL), ...argv],
        env: { PATH: SYSTEM_PATH, TMPDIR: WORK, ...env },
        input,
      });
    },
    async runProgram(job): Promise<Exit[]> {
      const caps = [`--nproc=${PROGRAM_PROCESSES}`, `--as=${8192 * MIB}`];
      // The kernel exempts root from the cap on processes.
      const uid = process.getuid?.() === 0 ? NOBODY : undefined;
      if (uid) chmodSync(job.folder, 0o755);
      const { argv, mark, split } = repeated(mergedArgv(job), job.runs);
      const exit = await runProcess({
        ...PROGRAM,
        argv: [...start(["--ro-bind", job.folder, WORK], PROGRAM), ...caps, ...argv],
        env: { PATH: SYSTEM_PATH, ...job.env },
        cwd: "/",
        uid,
        mark,
      });
      return split(exit);
    },
  };
}

/** No isolation, for a user who trusts the documents. Time and output are still capped. */
export const noSandbox: Sandbox = {
  isolated: false,
  runTool: ({ argv, folder, env, input }) =>
    runProcess({ ...TOOL, argv, cwd: folder, env: { ...process.env, ...env }, input }),
  async runProgram(job): Promise<Exit[]> {
    const argv = process.platform === "win32" ? windowsArgv(job) : mergedArgv(job);
    const launch = { ...PROGRAM, argv, cwd: job.folder, env: { SystemRoot: process.env.SystemRoot, ...job.env } };
    const exits: Exit[] = [];
    while (exits.length < job.runs && !exits.at(-1)?.exceeded) exits.push(await runProcess(launch));
    return exits;
  },
};

function windowsArgv({ argv: [program = ""], folder, merged }: ProgramJob): string[] {
  if (!merged) return [join(folder, program)];
  return [process.env.ComSpec ?? "cmd.exe", "/d", "/c", `${program.replaceAll("/", "\\")} 2>&1`];
}

/** The sandbox, if a trial run in it works; otherwise why there is none and how to get one. */
export async function findSandbox(): Promise<Sandbox | { missing: string }> {
  if (process.platform !== "linux") {
    const way = process.platform === "win32" ? "WSL 2" : "a Linux virtual machine";
    return { missing: `The sandbox needs Linux. To get one, run doesit in ${way} with bubblewrap installed.` };
  }
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const bwrap = folders.map((folder) => join(folder, "bwrap")).find((path) => existsSync(path));
  if (!bwrap) {
    return { missing: "There is no sandbox. To get one, install bubblewrap (apt, dnf and pacman all call it that)." };
  }
  const sandbox = bubblewrap(bwrap);
  const folder = makeWorkFolder();
  try {
    const job = { argv: ["true"], folder, toolFolders: [], runs: 1 };
    const trials = await Promise.all([sandbox.runTool(job), sandbox.runProgram(job)]);
    const failed = trials.flat().find(({ status }) => status !== 0);
    return failed ? brokenSandbox(failed.stderr.toString().trim()) : sandbox;
  } catch (error) {
    return brokenSandbox(reasonFor(error));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function brokenSandbox(reason: string): { missing: string } {
  return {
    missing: `bubblewrap can't start a sandbox here (${reason}). It needs unprivileged user namespaces and prlimit.`,
  };
}
