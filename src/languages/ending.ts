import { isUtf8 } from "node:buffer";
import { type NoOutcome, noOutcome } from "./language.ts";
import type { Exit } from "./process.ts";

/** SIGKILL and SIGXCPU, which the cap on processor time sends. */
const KILLED = [137, 152];
/** Go's collector sometimes crashes, rather than reports, when it is refused memory. */
const OUT_OF_ROOM =
  /runtime: out of memory|fatal error: .*(out of memory|cannot allocate)|failed to create new OS thread|pthread_create failed|memory allocation of \d+ bytes failed|failed to spawn thread|^SIGSEGV: .*\nPC=/m;

/** Endings that come from our limits, or that can't be shown, in any language. */
export function unusableEnding({ status, stdout, stderr, exceeded }: Exit): NoOutcome | undefined {
  if (status !== 0 && OUT_OF_ROOM.test(`${stdout}${stderr}`)) return noOutcome("memory", "uses too much memory");
  if (exceeded === "output") return noOutcome("flood", "prints without end");
  if (exceeded === "time" || KILLED.includes(status)) return noOutcome("endless", "does not finish in time");
  return isUtf8(stdout) ? undefined : noOutcome("unprintable", "prints bytes that are not text");
}

export function failedExit({ status }: Exit): NoOutcome {
  return noOutcome("exit", `ends with exit status ${status}`);
}

/** Starts the detail of a failure that may pass, such as a full disk or a missing linker. */
export const CANT_BE_BUILT = "can't be built";

/** A compiler that failed without blaming any line has not judged the program. */
export function failedBuild({ stdout, stderr, exceeded }: Exit): NoOutcome {
  if (exceeded) return noOutcome("endless", "takes too long to compile");
  return noOutcome("unsupported", `${CANT_BE_BUILT}: ${`${stdout}${stderr}`.trim().split("\n")[0]?.slice(0, 200)}`);
}
