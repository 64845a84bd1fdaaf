/** Finds where documents' programs can be run. */
import { chmodSync, existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, isAbsolute, join, resolve } from "node:path";
import { reasonFor } from "../system/errors.ts";
import { Bubblewrap } from "./bubblewrap.ts";
import { PROGRAM, type ProgramJob, type Sandbox, TOOL } from "./job.ts";
import { explained } from "./machine.ts";
import { closedFolderOf } from "./nobody.ts";
import { type Exit, runProcess } from "./process.ts";

/** A new folder to build in. Root's programs run as nobody, who can't reach into a private temporary folder. */
export function makeWorkFolder(): string {
  try {
    const isRoot = process.getuid?.() === 0;
    const folder = mkdtempSync(join(isRoot && closedFolderOf(resolve(tmpdir())) ? "/tmp" : tmpdir(), "doesit-"));
    if (isRoot) chmodSync(folder, 0o711);
    return folder;
  } catch (error) {
    throw explained(error);
  }
}

/** No isolation, for a user who trusts the documents. Time and output are still capped. */
export const noSandbox: Sandbox = {
  isolated: false,
  runTool: ({ argv, folder, env, input, startIn, limits = TOOL }) =>
    runProcess({ ...limits, argv, cwd: startIn ?? folder, env: { ...process.env, ...env }, input }),
  async runProgram(job): Promise<Exit[]> {
    const exits: Exit[] = [];
    for (const [index, command] of job.commands.entries()) {
      if (exits.at(-1)?.exceeded) break;
      const env = { SystemRoot: process.env.SystemRoot, ...job.env, ...job.envs?.[index] };
      exits.push(await runProcess({ ...PROGRAM, cwd: job.folder, env, argv: bareArgv(command, job) }));
    }
    return exits;
  },
};

/** For a machine with no sandbox. `ask` is called at most once, when a language with none of its own has work to do. */
export function onlyWithConsent(ask: () => Promise<void>): Sandbox {
  let answer: Promise<void> | undefined;
  return { ...noSandbox, consent: () => (answer ??= ask()) };
}

function bareArgv(argv: string[], { folder, merged }: ProgramJob): string[] {
  if (process.platform !== "win32") return merged ? ["/bin/sh", "-c", 'exec "$@" 2>&1', "sh", ...argv] : argv;
  const [program = "", ...args] = argv;
  if (!merged) return [isAbsolute(program) ? program : join(folder, program), ...args];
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
    return brokenSandbox(reasonFor((error instanceof Error && error.cause) || error));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function kernelSetting(name: string): string | undefined {
  try {
    return readFileSync(join("/proc/sys", ...name.split(".")), "utf8").trim();
  } catch {
    return undefined;
  }
}

/** Settings that deny user namespaces, each with the value that does so and what to do. */
const DENIALS: [setting: string, value: string, advice: string][] = [
  [
    "kernel.apparmor_restrict_unprivileged_userns",
    "1",
    "AppArmor denies it user namespaces, as Ubuntu does since 23.10. Allow them with a profile for bwrap that has the rule `userns,`, such as bwrap-userns-restrict from the package apparmor-profiles",
  ],
  ["kernel.unprivileged_userns_clone", "0", "The kernel keeps user namespaces for root"],
  ["user.max_user_namespaces", "0", "The kernel allows no user namespaces"],
];

/** Why bubblewrap, which gave this reason, does not work. */
export function brokenSandbox(reason: string, settingOf = kernelSetting): { missing: string } {
  const isDenied = /namespace|[ug]id map|RTM_NEW|not permitted|permission denied/i.test(reason);
  const denial = isDenied ? DENIALS.find(([setting, value]) => settingOf(setting) === value) : undefined;
  const cause = denial
    ? `${denial[2]} (${denial[0]} is ${denial[1]})`
    : "It needs unprivileged user namespaces and prlimit";
  return { missing: `bubblewrap can't start a sandbox here (${reason}). ${cause}.` };
}
