import { isUtf8 } from "node:buffer";
import { OUT_OF_TIME } from "./job.ts";
import { type Diagnosis, type NoOutcome, noOutcome } from "./language.ts";
import { complaintOf, KILLED, machineFault } from "./machine.ts";
import type { Exit } from "./process.ts";

/** Go's collector sometimes crashes, rather than reports, when it is refused memory. */
const OUT_OF_ROOM =
  /runtime: out of memory|fatal error: .*(out of memory|cannot allocate)|failed to create new OS thread|pthread_create failed|memory allocation of \d+ bytes failed|failed to spawn thread|^SIGSEGV: .*\nPC=/m;
/** From here up, a status may be a shell's word that the program could not start or died by a signal. */
const FIRST_SHELL_STATUS = 126;
const FULL_DISK = /no space left on device|disk quota exceeded|not enough space on the disk/i;

/** For a program whose answer in WebAssembly could be another than Linux's. `why` is a clause that follows "it". */
export function onlyNatively(why: string): NoOutcome {
  return noOutcome("platform", `can't be judged in WebAssembly, since it ${why}`);
}

/** Endings that come from our limits, or that can't be shown, in any language. */
export function unusableEnding({ status, stdout, stderr, exceeded, difference }: Exit): NoOutcome | undefined {
  if (difference) return onlyNatively(difference);
  if (status !== 0 && OUT_OF_ROOM.test(`${stdout}${stderr}`)) {
    return { ...noOutcome("memory", "uses too much memory"), mayPass: true };
  }
  if (exceeded === "output") return noOutcome("flood", "prints without end");
  if (exceeded === "time" || status === OUT_OF_TIME) return noOutcome("endless", "does not finish in time");
  if (status === KILLED) return { ...noOutcome("memory", "is killed, as for lack of memory"), mayPass: true };
  return isUtf8(stdout) ? undefined : noOutcome("unprintable", "prints bytes that are not text");
}

export function failedExit({ status }: Exit): NoOutcome {
  const failure = noOutcome("exit", `ends with exit status ${status}`);
  return status >= FIRST_SHELL_STATUS ? { ...failure, mayPass: true } : failure;
}

/** Starts the detail of a failure that may pass, such as a missing library. */
export const CANT_BE_BUILT = "can't be built";

/** A compiler that failed without blaming any line has not judged the program. Throws if the disk is full. */
export function failedBuild(exit: Exit): NoOutcome {
  if (exit.exceeded) return noOutcome("endless", "takes too long to compile");
  if (FULL_DISK.test(`${exit.stdout}${exit.stderr}`)) {
    throw machineFault(`the disk is full (${complaintOf(exit)}). Free some space, or set TMPDIR to another folder.`);
  }
  return noOutcome("unsupported", `${CANT_BE_BUILT}: ${complaintOf(exit).slice(0, 200)}`);
}

/** Whether the machine can have had no part in a result, so that it may be cached. */
export function isLasting(result: Diagnosis | NoOutcome): boolean {
  return result.type !== "no-outcome" || !(result.mayPass || result.detail.startsWith(CANT_BE_BUILT));
}
