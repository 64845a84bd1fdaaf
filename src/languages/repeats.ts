/** Starting a sandbox costs more than running a small program, so a shell inside one does all of a program's runs. */
import { randomBytes } from "node:crypto";
import type { Exit } from "./process.ts";

export interface Repeats {
  argv: string[];
  /** Ends each run's output on both streams. The program can't know it. */
  mark: string;
  /** The runs that were made: fewer than asked if one was killed or passed a limit. */
  split(exit: Exit): Exit[];
}

const SCRIPT = `runs=$1 mark=$2; shift 2
while [ $((runs -= 1)) -ge 0 ]; do
  "$@"; status=$?
  printf '%s%03d' "$mark" $status; printf '%s' "$mark" >&2
  [ $status -lt 128 ] || break
done`;
const STATUS_DIGITS = 3;

export function repeated(argv: string[], runs: number): Repeats {
  const mark = randomBytes(12).toString("hex");
  // Latin-1 keeps every byte as it is.
  const pieces = (bytes: Buffer): string[] => bytes.toString("latin1").split(mark);
  const split = (exit: Exit): Exit[] => {
    const [outs, errs] = [pieces(exit.stdout), pieces(exit.stderr)];
    const streamsOf = (run: number): Pick<Exit, "stdout" | "stderr"> => ({
      stdout: Buffer.from(outs[run]?.slice(run > 0 ? STATUS_DIGITS : 0) ?? "", "latin1"),
      stderr: Buffer.from(errs[run] ?? "", "latin1"),
    });
    const ended = outs
      .slice(1)
      .map((next, run) => ({ status: Number(next.slice(0, STATUS_DIGITS)), ...streamsOf(run) }));
    return exit.status === 0 && !exit.exceeded ? ended : [...ended, { ...exit, ...streamsOf(ended.length) }];
  };
  return { argv: ["/bin/sh", "-c", SCRIPT, "sh", String(runs), mark, ...argv], mark, split };
}
