import { constants } from "node:os";

/** Ends the process with the status that a shell gives a death by this signal, but runs the exit handlers. */
export function exitBy(signal: keyof typeof constants.signals): never {
  if (signal === "SIGHUP") {
    // Node crashes when it resets a terminal that has gone, so the last exit handler lets the signal end it first.
    process.once("exit", () => process.removeAllListeners(signal).kill(process.pid, signal));
  }
  return process.exit(128 + constants.signals[signal]);
}
