import { writeSync } from "node:fs";
import { isUserError } from "../system/errors.ts";
import { printable, printableJson } from "../text/printable.ts";

/** A result, on stdout. */
export function say(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

/** For a shell's prompt: a line that skips the making of `process.stdout`, which is a tenth of such a run. */
export function sayAtOnce(text: string): void {
  try {
    writeSync(1, `${printable(text)}\n`);
  } catch {
    say(text);
  }
}

/** A notice or an error, on stderr. */
export function warn(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

export function sayJson(value: unknown): void {
  process.stdout.write(printableJson(value));
}

/** Reports a failure that does not stop the rest of the command. */
export function fail(message: string): void {
  warn(`doesit: ${message}`);
  process.exitCode = 1;
}

/** Does one of several jobs, so that a failure in it leaves the others to be done. */
export function attempt(job: () => void): void {
  try {
    job();
  } catch (error) {
    if (!isUserError(error)) throw error;
    fail(error.message);
  }
}
