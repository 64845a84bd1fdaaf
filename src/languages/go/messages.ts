/** Reads what the Go compiler and runtime say. */
import type { ArchiveFile } from "../../text/txtar.ts";
import { failedExit, unusableEnding } from "../ending.ts";
import { type Ending, type ErrorKind, type Refusal, refusalOf } from "../language.ts";
import type { Exit } from "../process.ts";

const CODE = / \[go\.dev\/e\/(\w+)\]/;

/** Lines are counted in the whole program, as the learner sees it. */
export function readCompileErrors(output: string, files: ArchiveFile[]): Refusal | undefined {
  const errors = output.split(/\n(?!\t)/).flatMap((entry) => {
    const [, name = "", line, message = ""] = /^(?:\.[/\\])?(\S+\.go):(\d+)(?::\d+)?: (.*)$/s.exec(entry) ?? [];
    const file = files.find((candidate) => candidate.name === name.replaceAll("\\", "/"));
    if (!file || message.startsWith("internal compiler error")) return [];
    // An unexpected end of file is blamed on the line after the last.
    const lastLine = file.text.trimEnd().split("\n").length;
    const plain = message
      .replace(CODE, "")
      .replace(/ \(-lang was set to go[\d.]+; check go\.mod\)/, "")
      .trimEnd();
    return [
      { line: file.offset + Math.min(Number(line), lastLine), message: plain, code: CODE.exec(message)?.[1] ?? "" },
    ];
  });
  return refusalOf(errors);
}

export function kindOfError(message: string): ErrorKind {
  if (/^undefined: |^undefined array length/.test(message)) return "undefined";
  if (/(declared|imported( as \w+)?) and not used/.test(message)) return "unused";
  const cutShort =
    /missing function body|missing return|\) is not (used|an expression)|redeclared|already declared|no new variables|too many return values|is not in a loop|non-declaration statement|invalid character|not terminated|newline in string/;
  if (cutShort.test(message)) return "incomplete";
  return message.startsWith("syntax error") ? "syntax" : "rule";
}

const TRACE = /\n\n(?:goroutine \d+ .*\[|runtime stack:)/;
const CRASH = /(?<!\t|panic: |fatal error: )(?:panic|fatal error): /g;

/** The verdict on a run whose stderr was merged into its stdout, because `print` and `println` count as output. */
export function readEnding(exit: Exit): Ending {
  const unusable = unusableEnding(exit);
  if (unusable) return unusable;
  const text = exit.stdout.toString();
  if (exit.status === 0) return { type: "prints", output: text };
  const head = text.slice(0, Math.max(0, text.search(TRACE)));
  const start = [...head.matchAll(CRASH)].at(-1)?.index;
  if (exit.status !== 2 || start === undefined) return failedExit(exit);
  // Addresses differ from run to run, and say nothing to a learner.
  const message = head
    .slice(start)
    .replace(/\n\[signal .*/, "")
    .replace(/0x[0-9a-f]{6,}/g, "0x…");
  return { type: "panics", output: head.slice(0, start), message };
}
