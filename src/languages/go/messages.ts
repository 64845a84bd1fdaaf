/** Reads what the Go compiler and runtime say. */
import type { ArchiveFile } from "../../text/txtar.ts";
import { failedExit, unusableEnding } from "../ending.ts";
import { type Ending, type ErrorKind, type Fault, type Refusal, refusalOf } from "../language.ts";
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
