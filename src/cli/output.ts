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
