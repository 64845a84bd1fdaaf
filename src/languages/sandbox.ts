/** Finds where documents' programs can be run. */
import { existsSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";
import { reasonFor } from "../system/errors.ts";
import { Bubblewrap } from "./bubblewrap.ts";
import { PROGRAM, type ProgramJob, type Sandbox, TOOL } from "./job.ts";
import { type Exit, runProcess } from "./process.ts";

function isOpenToAll(folder: string): boolean {
  return (statSync(folder).mode & 1) === 1 && (dirname(folder) === folder || isOpenToAll(dirname(folder)));
}

/** A new folder to build in. Root's programs run as nobody, who can't reach into a private temporary folder. */
export function makeWorkFolder(): string {
  const isOutOfReach = process.getuid?.() === 0 && !isOpenToAll(resolve(tmpdir()));
  return mkdtempSync(join(isOutOfReach ? "/tmp" : tmpdir(), "doesit-"));
}

/** No isolation, for a user who trusts the documents. Time and output are still capped. */
export const noSandbox: Sandbox = {
  isolated: false,
  runTool: ({ argv, folder, env, input }) =>
    runProcess({ ...TOOL, argv, cwd: folder, env: { ...process.env, ...env }, input }),
  async runProgram(job): Promise<Exit[]> {
    const launch = { ...PROGRAM, cwd: job.folder, env: { SystemRoot: process.env.SystemRoot, ...job.env } };
    const exits: Exit[] = [];
    for (const command of job.commands) {
      if (!exits.at(-1)?.exceeded) exits.push(await runProcess({ ...launch, argv: bareArgv(command, job) }));
    }
    return exits;
  },
};

function bareArgv(argv: string[], { folder, merged }: ProgramJob): string[] {
  if (process.platform !== "win32") return merged ? ["/bin/sh", "-c", 'exec "$@" 2>&1', "sh", ...argv] : argv;
  const [program = ""] = argv;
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
  const sandbox = new Bubblewrap(bwrap);
  const folder = makeWorkFolder();
  try {
    const job = { argv: ["true"], folder, commands: [["true"]], toolFolders: [] };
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
