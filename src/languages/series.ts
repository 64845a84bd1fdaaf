/** Starting a sandbox costs more than compiling or running a small program, so a shell inside one runs several. */
import { randomBytes } from "node:crypto";
import type { Exit } from "./process.ts";

export interface Series {
  argv: string[];
  /** Ends each command's output on both streams. The commands can't know it. */
  mark: string;
  /** The commands that were run: fewer than asked if one was killed or passed a limit. */
  split(exit: Exit): Exit[];
  /** The processor time that the commands took, in seconds, if one was killed. */
  secondsUsed(exit: Exit): number;
}

const STEP = `mark=$1 errors=$2
step() {
  (exec "$@" 2>&$errors); status=$?
  printf '%s%03d' "$mark" $status; printf '%s' "$mark" >&2
  [ $status -lt 128 ] || { times; exit 0; }
}`;
const STATUS_DIGITS = 3;

/** The script holds only the positions of its arguments, so none of their text is ever read as shell code. */
function shellArgv(commands: string[][], mark: string, merged: boolean): string[] {
  const words = [...new Set(commands.flat())];
  const steps = commands.map((argv) => `step ${argv.map((word) => `"\${${words.indexOf(word) + 3}}"`).join(" ")}`);
  return ["/bin/sh", "-c", [STEP, ...steps].join("\n"), "sh", mark, merged ? "1" : "2", ...words];
}

/** With `merged`, stderr goes to stdout. */
export function inSeries(commands: string[][], merged = false): Series {
  const mark = randomBytes(12).toString("hex");
  // Latin-1 keeps every byte as it is.
  const pieces = (bytes: Buffer): string[] => bytes.toString("latin1").split(mark);
  const split = (exit: Exit): Exit[] => {
    const [outs, errs] = [pieces(exit.stdout), pieces(exit.stderr)];
    const streamsOf = (step: number): Pick<Exit, "stdout" | "stderr"> => ({
      stdout: Buffer.from(outs[step]?.slice(step > 0 ? STATUS_DIGITS : 0) ?? "", "latin1"),
      stderr: Buffer.from(errs[step] ?? "", "latin1"),
    });
    const ended = outs
      .slice(1)
      .map((next, step) => ({ status: Number(next.slice(0, STATUS_DIGITS)), ...streamsOf(step) }));
    return exit.status === 0 && !exit.exceeded ? ended : [...ended, { ...exit, ...streamsOf(ended.length) }];
  };
  const secondsUsed = ({ stdout }: Exit): number =>
    [...(pieces(stdout).at(-1)?.slice(STATUS_DIGITS) ?? "").matchAll(/(\d+)m([\d.]+)s/g)].reduce(
      (sum, [, minutes, seconds]) => sum + 60 * Number(minutes) + Number(seconds),
      0,
    );
  return { argv: shellArgv(commands, mark, merged), mark, split, secondsUsed };
}
