import { isUserError } from "../system/errors.ts";
import { printable, printableJson } from "../text/printable.ts";

/** A result, on stdout. */
export function say(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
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
