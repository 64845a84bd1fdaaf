/** Reads what rustc and Rust's runtime say. */
import { failedExit, unusableEnding } from "../ending.ts";
import {
  type Ending,
  type ErrorKind,
  type Fault,
  type NoOutcome,
  noOutcome,
  type Refusal,
  refusalOf,
} from "../language.ts";
import type { Exit } from "../process.ts";
import { PANIC_STATUS } from "./panics.ts";

interface Span {
  file_name: string;
  line_start: number;
  is_primary: boolean;
  label: string | null;
  expansion: { span: Span } | null;
}

interface Diagnostic {
  level: string;
  message: string;
  code: { code: string } | null;
  spans: Span[];
  children: Diagnostic[];
}

/** Errors about a file or a variable that the sandbox hides would not happen, or not so, on another machine. */
const OUTSIDE_WORLD = /^couldn't read |^environment variable .* not defined|^file not found for module/;

/** An error inside a standard macro is blamed on the line that calls it. */
function lineOf(span: Span): number | undefined {
  if (span.file_name === "main.rs") return span.line_start;
  return span.expansion ? lineOf(span.expansion.span) : undefined;
}

/** What an error says of the program's other spots, each once and in the order of their lines. */
function labelsOf(spans: Span[]): NonNullable<Fault["labels"]> {
  const labels = spans.flatMap((span) => {
    const line = span.is_primary ? undefined : lineOf(span);
    return line && span.label ? [{ line, message: span.label }] : [];
  });
  const distinct = new Map(labels.map((label) => [`${label.line} ${label.message}`, label]));
  return [...distinct.values()].sort((a, b) => a.line - b.line);
}

/** What an error says of each line that it blames. Several marks on one line are still one error. */
function primaryLabelsOf(spans: Span[]): Map<number, Set<string>> {
  const byLine = new Map<number, Set<string>>();
  for (const span of spans) {
    const line = span.is_primary ? lineOf(span) : undefined;
    if (!line) continue;
    const said = byLine.get(line) ?? new Set();
    byLine.set(line, span.label ? said.add(span.label) : said);
  }
  return byLine;
}

/** Reads the output of `--error-format=json`. */
function errorsIn(output: string): Diagnostic[] {
  return output
    .split("\n")
    .filter((line) => line.startsWith("{") && line.endsWith("}"))
    .map((line): Diagnostic => JSON.parse(line))
    .filter(({ level }) => level === "error");
}

export function blamedFiles(output: string): Set<string> {
  const filesOf = ({ file_name, expansion }: Span): string[] => [
    file_name,
    ...(expansion ? filesOf(expansion.span) : []),
  ];
  const spansOf = ({ spans, children }: Diagnostic): Span[] => [...spans, ...children.flatMap(spansOf)];
  return new Set(errorsIn(output).flatMap(spansOf).flatMap(filesOf));
}

/** The same exit, with the first error in words instead of JSON. */
export function inWords(exit: Exit): Exit {
  const [error] = errorsIn(exit.stderr.toString());
  if (!error) return exit;
  // The notes on a failed link repeat the whole command line before the linker's own words.
  const notes = error.children
    .map(({ message }) => message)
    .filter((note) => !/^(LC_ALL=|\s*"|some arguments)/.test(note));
  return { ...exit, stderr: Buffer.from([error.message, ...notes].join(": ")) };
}

/** Undefined if nothing in the program is blamed, so that the fault may be the machine's. */
export function readCompileErrors(output: string): Refusal | NoOutcome | undefined {
  const diagnostics = errorsIn(output);
  if (diagnostics.some(({ message }) => OUTSIDE_WORLD.test(message))) {
    return noOutcome("outside", "reads a file or the environment as it compiles");
  }
  if (diagnostics.some(({ code }) => code?.code === "E0601")) return noOutcome("unsupported", "has no main function");
  const errors = diagnostics.flatMap(({ message, code, spans }) => {
    const heading = code && /^E\d+$/.test(code.code) ? `${code.code}: ${message}` : message;
    const faults = [...primaryLabelsOf(spans)].map(
      ([line, said]): Fault => ({ line, message: [heading, ...said].join("\n\t"), code: code?.code ?? "" }),
    );
    const labels = labelsOf(spans);
    return faults.map((fault, index) => (index === 0 && labels.length > 0 ? { ...fault, labels } : fault));
  });
  return refusalOf(errors);
}

export function kindOfError({ code, message }: Fault): ErrorKind {
  if (/^E0(463|554|658)$/.test(code) || /^E0432:.*(unlinked|missing) crate/s.test(message)) return "unsupported";
  if (/^E0(405|407|412|422|425|426|432|433|531|560|576|599|609)$/.test(code) || message.startsWith("cannot find")) {
    return "undefined";
  }
  // An `impl` that the snippet leaves out would cure these.
  if (
    /^E0(277|369):.*(trait bound `[\w<>]+: \w+` is not|doesn't implement|can't compare|cannot be applied)/.test(message)
  ) {
    return "undefined";
  }
  if (code === "E0392") return "unused";
  const cutShort =
    /without (a )?body|`self` parameter is only|unknown start of token|implicitly returns|expected `\(\)`/;
  if (/^E0(046|069|119|201|252|255|268|282|283|411|424|428|572|592)$/.test(code) || cutShort.test(message)) {
    return "incomplete";
  }
  return code === "" && /^(expected|unexpected|missing|mismatched closing|no rules) /.test(message) ? "syntax" : "rule";
}

export function missingName({ message }: Fault): string | undefined {
  return /`(?:[\w:]+::)?(\w+)/.exec(message)?.[1];
}

/** Only stdout counts as output: it is buffered and stderr is not, so the order of the two is an accident. */
export function readEnding(exit: Exit, panicIn: (stderr: string) => string | undefined): Ending {
  const unusable = unusableEnding(exit);
  if (unusable) return unusable;
  const output = exit.stdout.toString();
  const message = exit.status === PANIC_STATUS ? panicIn(exit.stderr.toString()) : undefined;
  if (message !== undefined) return { type: "panics", output, message };
  return exit.status === 0 ? { type: "prints", output } : failedExit(exit);
}
