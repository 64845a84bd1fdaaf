import type { CompileError, LanguageName, Outcome } from "../deck/schema.ts";
import type { Sandbox } from "./job.ts";
import type { Rules } from "./rules.ts";
import type { Scan } from "./scan.ts";
import type { Sketch } from "./sketch.ts";
import type { Parse } from "./syntax.ts";

export interface Program {
  language: LanguageName;
  /** go.mod's go line, or the Rust edition. */
  languageVersion: string;
  /** Several files are joined as txtar. */
  code: string;
}

/** Why a program has no outcome that could be asked about. */
export interface NoOutcome {
  type: "no-outcome";
  reason: "unsupported" | "outside" | "endless" | "flood" | "memory" | "unstable" | "exit" | "unprintable";
  /** A clause that follows "this program". */
  detail: string;
}

export type Verdict = Outcome | NoOutcome;

/** One of a compiler's errors. Its code is empty if the compiler gives none, as for a syntax error. */
export interface Fault {
  line: number;
  message: string;
  code: string;
}

/** A compile error with the compiler's codes, which a deck does not store. */
export type Refusal = CompileError & { faults: Fault[] };

/** An outcome, with all that the compiler said. */
export type Diagnosis = Exclude<Outcome, CompileError> | Refusal;

/** How a run ended. */
export type Ending = Exclude<Verdict, CompileError>;

export function noOutcome(reason: NoOutcome["reason"], detail: string): NoOutcome {
  return { type: "no-outcome", reason, detail };
}

/** A program that compiled. */
export interface Build {
  type: "built";
  /** Equal for two builds that must behave alike, so that only one of them is run. */
  fingerprint?: string;
  /** The verdict on each of several runs. It is linked first, if need be. */
  run(runs: number): Promise<Ending[]>;
}

export interface Toolchain {
  /** Such as "go1.26.8". */
  name: string;
  /** The newest language version that it knows. */
  languageVersion: string;
  /** The versions before this one that are worth comparing with, newest first. */
  olderVersions(languageVersion: string): string[];
  /** The code in standard form, or undefined if it does not parse. */
  format(program: Program, folder: string): Promise<string | undefined>;
  /** Compiles in an empty folder. */
  build(program: Program, folder: string): Promise<Build | Refusal | NoOutcome>;
}

/** Something in a program that may keep a learner from knowing its output. */
export interface Hazard {
  /**
   * `outside`: it touches the world that the sandbox hides. `unknowable`: the language's rules don't settle its
   * output, though every run may agree. `suspect`: only many runs can tell.
   */
  kind: "outside" | "unknowable" | "suspect";
  /** A clause that follows "this program". */
  detail: string;
}

/** What a compile error says of a snippet: a name is missing, it was cut short, or it does not parse. */
export type ErrorKind = "undefined" | "unused" | "incomplete" | "syntax" | "rule";

export interface Surroundings {
  languageVersion: string;
  /** The thread's other blocks, which may hold packages that this one imports. */
  neighbours: Sketch[];
  /** Unused variables and imports are the thread's point, so they stay. */
  keepUnused: boolean;
}

/** What can be told from a language's syntax, with no compiler. */
export interface Reader {
  parse: Parse;
  scan(code: string): Scan;
  /** Whether the text is well-formed declarations or statements. */
  parses(code: string): boolean;
  /** Takes apart a block that has no comments. */
  sketch(code: string): Sketch;
  /** Puts a whole program together, with the boilerplate that it needs. */
  assemble(sketch: Sketch, surroundings: Surroundings): string;
  /** Adds the boilerplate that a lesson may leave out, such as the package clause and imports. */
  completeLesson(code: string): string;
  /** A whole program after an edit, with the imports that it now needs. */
  withImports(code: string): string;
  /** The gravest hazard in a whole program. */
  hazardOf(code: string): Hazard | undefined;
}

/** Everything particular to a language. */
export interface Language {
  name: LanguageName;
  /** What a fence or a file's extension calls it. */
  aliases: string[];
  /** Each is typical of this language and rare in others. */
  marks: RegExp[];
  /** Matches a call that prints. */
  printing: RegExp;
  /** Tags for cards, each with the syntax that suggests it. The first to match wins. */
  areas: [tag: string, syntax: RegExp][];
  /** Undoes the marks that documents add to this language's code. */
  withoutMarkup(code: string): string;
  rules: Rules;
  kindOfError(message: string): ErrorKind;
  openReader(): Promise<Reader>;
  /** Finds the compiler, or throws a UserError that says what to install. */
  openToolchain(sandbox: Sandbox): Promise<Toolchain>;
}

/** The outcome for a compiler's errors, or undefined if there are none. */
export function refusalOf(faults: Fault[]): Refusal | undefined {
  const errors = faults.map(({ line, message }) => ({ line, message }));
  const [first] = errors;
  return first && { type: "compile-error", ...first, ...(errors.length > 1 && { errors }), faults };
}

export function faultsOf(diagnosis: Diagnosis): Fault[] {
  return diagnosis.type === "compile-error" ? diagnosis.faults : [];
}

/** The outcome as a deck stores it. */
export function outcomeOf(diagnosis: Diagnosis): Outcome {
  if (diagnosis.type !== "compile-error") return diagnosis;
  const { faults: _, ...outcome } = diagnosis;
  return outcome;
}
