import { constants } from "node:os";

/** Ends the process with the status that a shell gives a death by this signal, but runs the exit handlers. */
export function exitBy(signal: keyof typeof constants.signals): never {
  return process.exit(128 + constants.signals[signal]);
}
