/** Reads what the Go compiler and runtime say. */
import type { ArchiveFile } from "../../text/txtar.ts";
import { failedExit, unusableEnding } from "../ending.ts";
import { type Ending, type ErrorKind, type Fault, type Refusal, refusalOf } from "../language.ts";
import type { Exit } from "../process.ts";
import { CRASH_MARK } from "./varied-library.ts";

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

const KINDS: Record<string, ErrorKind> = {
  UndeclaredName: "undefined",
  UndeclaredImportedName: "undefined",
  UndeclaredLabel: "undefined",
  MissingFieldOrMethod: "undefined",
  MissingLitField: "undefined",
  UnusedVar: "unused",
  UnusedImport: "unused",
  UnusedLabel: "unused",
  UnusedExpr: "incomplete",
  NotAnExpr: "incomplete",
  MissingReturn: "incomplete",
  MissingInitBody: "incomplete",
  DuplicateDecl: "incomplete",
  DuplicateMethod: "incomplete",
  NoNewVar: "incomplete",
  WrongResultCount: "incomplete",
  MisplacedBreak: "incomplete",
  MisplacedContinue: "incomplete",
  BrokenImport: "unsupported",
};

export function kindOfError({ code, message }: Fault): ErrorKind {
  if (/^undefined array length|\(missing method \w+\)$/.test(message)) return "undefined";
  // It shares its code with a member that is missing, but no declaration would cure it.
  if (message.includes("cannot refer to unexported")) return "rule";
  if (/^missing function body|non-declaration statement|invalid character|not terminated|^newline in/.test(message)) {
    return "incomplete";
  }
  return KINDS[code] ?? (message.startsWith("syntax error") ? "syntax" : "rule");
}

export function missingName({ message }: Fault): string | undefined {
  return /^undefined(?::| array length) (\w+)|no field or method (\w+)|missing method (\w+)/
    .exec(message)
    ?.findLast(Boolean);
}

const TRACE = /\n\n(?:goroutine \d+ .*\[|runtime stack:)/;
const CRASH = /(?:panic|fatal error): /g;
/** The runtime prints a value that is no error, string or number as its type and its address. */
const VALUE_ADDRESS = /(?<=panic: \(.*\) )(?:0x[0-9a-f]+|\(0x[0-9a-f]+,0x[0-9a-f]+\))/g;
const CRASHED = 2;

/** Whether the program's output or a panic's value holds words that could be taken for the start of a crash. */
export function isUnclearCrash({ status, stdout }: Exit): boolean {
  const text = stdout.toString();
  const [head = "", ...traces] = text.split(TRACE);
  const starts = head.match(CRASH) ?? [];
  return status === CRASHED && (starts.length !== 1 || traces.some((trace) => trace.search(CRASH) >= 0));
}

/** The verdict on a run whose stderr was merged into its stdout, because `print` and `println` count as output. */
export function readEnding(exit: Exit): Ending {
  const unusable = unusableEnding(exit);
  if (unusable) return unusable;
  const text = exit.stdout.toString();
  if (exit.status === 0) return { type: "prints", output: text };
  const start = text.includes(CRASH_MARK) ? text.indexOf(CRASH_MARK) : text.search(CRASH);
  const [crash = "", ...traces] = text.slice(start).replaceAll(CRASH_MARK, "").split(TRACE);
  if (exit.status !== CRASHED || start < 0 || traces.length === 0) return failedExit(exit);
  // Addresses differ from run to run, and say nothing to a learner.
  const message = crash
    .replace(/\n\[signal .*$/, "")
    .replace(VALUE_ADDRESS, (address) => address.replace(/0x[0-9a-f]{4,}/g, "0x…"));
  return { type: "panics", output: text.slice(0, start), message };
}
