/** Reads what the runner reports, and decides whether a program's runs agree. */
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

const REPORT = "\0doesit\0";
const REPORT_END = "\n\0";
const REWORDED = "<doesit: another wording>";
const ADDRESS = /\b0x[0-9a-fA-F]{6,}\b/g;
const MODULE_PATH = / \(.*\.py\)$/;
const MISSING_NAME = /^name '([^']+)' is not defined/;
const MISSING_MODULE = /^No module named '|^attempted relative import/;

interface Report extends Fault {
  kind: string;
}

/** Its kind is empty if the run reported nothing. */
function reportOf({ stderr }: Exit): Report {
  const start = stderr.lastIndexOf(REPORT);
  if (start < 0) return { kind: "", line: 1, code: "", message: "" };
  const [report = ""] = stderr.toString("utf8", start + REPORT.length).split(REPORT_END);
  const [kind = "", line, code = "", message = ""] = report.split("\0");
  return {
    kind,
    line: Math.max(1, Number(line)),
    code,
    message: message.replace(ADDRESS, "0x…").replace(MODULE_PATH, ""),
  };
}

/** The syntax error that kept it from running at all. */
export function refusalIn(exit: Exit): Refusal | undefined {
  const { kind, ...fault } = reportOf(exit);
  return kind === "syntax" ? refusalOf([fault]) : undefined;
}

/** A run of a project's code is stopped when it starts a thread that the program's text gave no sign of. */
export function startsThreads(exit: Exit): boolean {
  return reportOf(exit).kind === "threads";
}

export function endingOf(exit: Exit): Ending {
  const { kind, ...fault } = reportOf(exit);
  const unusable = unusableEnding(exit);
  if (unusable) return unusable;
  if (kind === "endless") return noOutcome("endless", "does not finish in time");
  if (kind === "outside") return noOutcome("outside", `${fault.message} through the project's code`);
  if (kind === "identity") {
    return noOutcome(
      "unstable",
      "uses `is` on equal numbers, strings or tuples, which an interpreter may or may not share",
    );
  }
  const output = exit.stdout.toString();
  if (kind !== "raises") return exit.status === 0 ? { type: "prints", output } : failedExit(exit);
  if (fault.code === "MemoryError") return noOutcome("memory", "uses too much memory");
  if (MISSING_MODULE.test(fault.message)) {
    return noOutcome(
      "unsupported",
      `needs a module that is neither in the standard library nor in a project (${fault.message})`,
    );
  }
  const message = [fault.code, fault.message].filter(Boolean).join(": ");
  return { type: "panics", output, message, errorType: fault.code, faults: [fault] };
}

/** An error's message is no part of the answer, and the varied runs reword it. */
function gistOf(ending: Ending): string {
  return JSON.stringify(ending.type === "panics" ? [ending.output, ending.errorType] : ending);
}

function causeOf(other: Ending, traits: string[]): NoOutcome {
  if ("output" in other && other.output.includes(REWORDED)) {
    return noOutcome("unstable", "prints the interpreter's wording of an error, which changes between versions");
  }
  const cause = traits.includes("threads")
    ? "the schedule of its threads"
    : `${traits.includes("sleeps") ? "how long a sleep really takes, " : ""}the order of a set, a hash, the time zone, an error's wording, the depth of the stack or when an object is freed`;
  return noOutcome("unstable", `depends on ${cause}`);
}

/** The plain run's ending, if every varied one bears it out. */
export function agreed([plain, ...varied]: Ending[], traits: string[]): Ending {
  if (!plain) return { ...noOutcome("exit", "was not run"), mayPass: true };
  const outside = varied.find((ending) => ending.type === "no-outcome" && ending.reason === "outside");
  if (outside || plain.type === "no-outcome") return outside ?? plain;
  if ("output" in plain && / at 0x[0-9a-f]+/i.test(plain.output)) return noOutcome("unstable", "prints an address");
  const other = varied.find((ending) => gistOf(ending) !== gistOf(plain));
  if (!other) return plain;
  return other.type === "no-outcome" ? other : causeOf(other, traits);
}

export function missingName({ code, message }: Fault): string | undefined {
  return code === "NameError" ? MISSING_NAME.exec(message)?.[1] : undefined;
}

export function kindOfError(fault: Fault): ErrorKind {
  const { code, message } = fault;
  if (missingName(fault)) return "undefined";
  if (code === "ImportError") return "unsupported";
  if (
    code === "NotImplementedError" ||
    /outside (async )?(function|loop)|not properly in loop|^expected an indented/.test(message)
  ) {
    return "incomplete";
  }
  const isOfRule =
    /nonlocal|global|default|positional|keyword argument|duplicate argument|unreachable|parenthesized/.test(message);
  return /^(Syntax|Indentation|Tab)Error$/.test(code) && !isOfRule ? "syntax" : "rule";
}
