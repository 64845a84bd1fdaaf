/** Tells the machine's faults from a program's. A fault of the machine is an error, so it is never an answer or cached. */
import { accessSync, constants, existsSync, statfsSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { errorCode, reasonFor, UserError } from "../system/errors.ts";
import { MIB, PROGRAM, type Sandbox, TOOL } from "./job.ts";
import { afterWaitingProcesses, askTool, type Exit } from "./process.ts";

/** SIGKILL. The sandbox reports its own cap on processor time as SIGXCPU, so this one comes from elsewhere. */
export const KILLED = 137;
/** Less than a few executables take. */
const LEAST_ROOM = 8 * MIB;
const ELSEWHERE = "or set TMPDIR to another folder";

export function machineFault(cause: string): UserError {
  return new UserError(`Programs can't be judged: ${cause}`);
}

/** The start of what a tool said, on one line. */
export function complaintOf({ stdout, stderr, status, exceeded }: Exit): string {
  if (exceeded === "time") return "it did not finish in time";
  const said = (`${stderr}`.trim() || `${stdout}`.trim()).split("\n").slice(0, 4).join(" ").replace(/\s+/g, " ");
  return said.slice(0, 400).replace(/\.$/, "") || (status === KILLED ? "it was killed" : `exit status ${status}`);
}

/** Whether the disk that holds a folder has no room to build in. */
export function isFull(folder: string): boolean {
  if (!existsSync(folder)) return false;
  const { blocks, bavail, bsize } = statfsSync(folder);
  return blocks > 0 && bavail * bsize < LEAST_ROOM;
}

/** What keeps programs from being built or started in a work folder. */
export function faultOfFolder(folder: string, makesExecutables = true): UserError | undefined {
  const [parent, probe] = [dirname(folder), join(folder, ".probe")];
  if (isFull(folder)) {
    return machineFault(`the disk that holds ${parent} is full. Free some space, ${ELSEWHERE}.`);
  }
  if (!makesExecutables) return undefined;
  writeFileSync(probe, "", { mode: 0o755 });
  try {
    accessSync(probe, constants.X_OK);
    return undefined;
  } catch {
    return machineFault(`${parent} is mounted noexec, so nothing in it can run. Remount it, ${ELSEWHERE}.`);
  }
}

/** A refusal by the system, in words for the user. Any other error stays as it is. */
export function explained(error: unknown): unknown {
  if (!errorCode(error) || !(error instanceof Error) || !("syscall" in error)) return error;
  const path = "path" in error ? error.path : "a temporary file";
  return String(error.syscall).startsWith("spawn")
    ? machineFault(`${path} can't be started: ${reasonFor(error)}. Mend that and try again.`)
    : machineFault(`${path} can't be used: ${reasonFor(error)}. Mend that, ${ELSEWHERE}.`);
}

/** Whether a process that never rests gets the allowed processor time within the allowed time on the clock. */
async function getsItsShare({ cpu, seconds }: typeof TOOL): Promise<boolean> {
  const spin = `for (let t = 0; t < ${cpu}e6; t = process.cpuUsage().user + process.cpuUsage().system);`;
  return (await askTool([process.execPath, "-e", spin], { seconds }))?.status === 0;
}

/** Work that was stopped gets a second try. Beside it runs a yardstick, which tells a sleeper from one that is starved. */
async function patiently<T extends Exit | Exit[]>(run: () => Promise<T>, limits: typeof TOOL): Promise<T> {
  const isLate = (result: T): boolean => [result].flat().some(({ exceeded }) => exceeded === "time");
  const isKilled = (result: T): boolean => [result].flat().some((exit) => exit.status === KILLED && !exit.exceeded);
  const first = await run();
  const result = isKilled(first) ? await run() : first;
  if (!isLate(result)) return result;
  const [again, isFair] = await Promise.all([run(), afterWaitingProcesses().then(() => getsItsShare(limits))]);
  if (isFair || !isLate(again)) return again;
  throw machineFault(
    `the machine is too busy to give one ${limits.cpu} seconds of processor time in ${limits.seconds}. Try again when it is quieter.`,
  );
}

/** The same sandbox, in which a time-out is always the program's own doing. */
export function withPatience(sandbox: Sandbox): Sandbox {
  return {
    isolated: sandbox.isolated,
    inWebAssembly: sandbox.inWebAssembly,
    runTool: (job) => patiently(() => sandbox.runTool(job), TOOL),
    runProgram: (job) => patiently(() => sandbox.runProgram(job), PROGRAM),
  };
}
