import type { CompileError, LanguageName, Outcome } from "../deck/schema.ts";
import type { Sandbox } from "./job.ts";
import type { ProjectKind } from "./project.ts";
import type { Replacement } from "./rules/replacements.ts";
import type { Scan } from "./scan.ts";
import type { Sketch } from "./sketch.ts";
import type { Parse, SyntaxNode } from "./syntax.ts";

export interface Program {
  language: LanguageName;
  /** Such as go.mod's go line, the Rust edition, or whether JavaScript is a module or a script. */
  languageVersion: string;
  /** Several files are joined as txtar. */
  code: string;
}

/** Why a program has no outcome that could be asked about. */
export interface NoOutcome {
  type: "no-outcome";
  reason:
    | "unsupported"
    | "version"
    | "outside"
    | "endless"
    | "flood"
    | "memory"
    | "unstable"
    | "exit"
    | "unprintable"
    | "platform";
  /** A clause that follows "this program". */
  detail: string;
  /** The machine may have had a part in it, so it is not cached. */
  mayPass?: true;
}

export type Verdict = Outcome | NoOutcome;

/** One of a compiler's errors. Its code is empty if the compiler gives none, as for a syntax error. */
export interface Fault {
  line: number;
  message: string;
  code: string;
  /** What the compiler says of other spots that have a part in it. */
  labels?: { line: number; message: string }[];
}

/** A compile error with the compiler's codes, which a deck does not store. */
export type Refusal = CompileError & { faults: Fault[] };

/**
 * A run that failed. Where a language finds mistakes such as a missing name only as it runs, `faults` has the error,
 * with its type for a code. A deck does not store them.
 */
export type Crash = Extract<Outcome, { type: "panics" }> & { faults?: Fault[] };

/** An outcome, with all that the compiler said. */
export type Diagnosis = Extract<Outcome, { type: "prints" | "compiles" }> | Crash | Refusal;

/** How a run ended. */
export type Ending = Exclude<Diagnosis, Refusal> | NoOutcome;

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
  /** How it ends whatever the schedule, clock, zone, map order and addresses. Without this, runs are only repeated. */
  runVaried?(): Promise<Ending>;
}

export interface Toolchain {
  /** Such as "go1.26.8". */
  name: string;
  /** The newest language version that it knows. */
  languageVersion: string;
  /** The versions before this one that are worth comparing with, newest first. */
  olderVersions(languageVersion: string): string[];
  /** Whether this version needs an interpreter of its own that is not installed, so that `build` would throw. */
  lacks?(languageVersion: string): Promise<boolean>;
  /** The code in standard form, or undefined if it does not parse. */
  format(program: Program, folder: string): Promise<string | undefined>;
  /** The language version that a program's own files set, as go.mod does, whether in so many words or by silence. */
  ownVersion?(code: string): { languageVersion: string; isWritten: boolean } | undefined;
  /** Compiles in an empty folder. `willRun` is a hint that may save work. Throws on a fault of the machine. */
  build(program: Program, folder: string, willRun?: boolean): Promise<Build | Refusal | NoOutcome>;
}

/** Something in a program that may keep a learner from knowing its output. */
export interface Hazard {
  /**
   * `outside`: it touches the world that the sandbox hides. `unknowable`: the language's rules don't settle its
   * output, though every run may agree. `suspect`: only varied or repeated runs can tell.
   */
  kind: "outside" | "unknowable" | "suspect";
  /** A clause that follows "this program". */
  detail: string;
}

/**
 * What a compile error, or the fault of a crash, says of a snippet. `undefined`: a missing declaration would cure it. `incomplete`: snippets
 * that are cut short often have it. `unsupported`: it needs more than the standard library.
 */
export type ErrorKind = "undefined" | "unused" | "incomplete" | "syntax" | "unsupported" | "rule";

/** What a fence's attributes say of its code. */
export interface Attributes {
  /** Only this language's documents use them, so they tell the language where no tag does. */
  areOwn: boolean;
  languageVersion?: string;
  expects?: "compile-error" | "panics";
  isNotRun?: boolean;
}

/** How to tell this language's code in a document that does not say. The code may not parse, so these read its text. */
export interface Looks {
  /** Each is typical of this language and rare in others. */
  marks: RegExp[];
  /** Only this language's code starts so, whatever its tag says. */
  sureStart?: RegExp;
  keywords: string[];
  /** The start of a line that can only be code. */
  opening: RegExp;
  /** A line that can only be the first of a file. */
  firstLine?: RegExp;
  /** Matches each import. Global. Card ids rest on it, so it must not change. */
  imports: RegExp;
  /** Matches each name that is declared. Global. */
  declaredName: RegExp;
  /** The start of a line that its compiler or runtime printed. */
  diagnostic: RegExp;
}

export interface Surroundings {
  languageVersion: string;
  /** The section's other blocks, which may hold packages that this one imports. */
  neighbours: Sketch[];
  /** Unused variables and imports are the document's point, so they stay. */
  keepUnused: boolean;
}

/** One of the programs that a block holds, as each step of a transcript is. */
export interface Example {
  code: string;
  /** Where it starts in the block, counted from 0. No two share a row. */
  row: number;
  /** What the document says that it prints. */
  output?: string;
  /** The document shows it ending in an error. */
  crashes?: boolean;
  failsToCompile?: boolean;
  /** It is only a part of its block, so a quiz's question and answer are not about it alone. */
  isPart?: boolean;
}

/** What can be told from a language's syntax, with no compiler. */
export interface Reader {
  parse: Parse;
  scan(code: string): Scan;
  /** Undoes the marks that documents add to this language's code. */
  withoutMarkup(code: string): string;
  /**
   * Takes apart a block that shows its results, as a transcript does. Undefined for one that is a program as it stands.
   * `earlier` is the code of the section's blocks before it, which a transcript may go on from.
   */
  examplesIn?(code: string, isAsked?: boolean, earlier?: string[]): Example[] | undefined;
  /** The language version that a document's code is meant for, where its fence does not say. */
  versionOf?(code: string, hasProject?: boolean): string | undefined;
  /** The comments of a source file that are Markdown with examples to run, without their markers. */
  docsOf(code: string): { line: number; text: string }[];
  /** Whether the text is well-formed declarations or statements. */
  parses(code: string): boolean;
  /** Takes apart a block that has no comments. */
  sketch(code: string): Sketch;
  /** Puts a whole program together, with the boilerplate that it needs. */
  assemble(sketch: Sketch, surroundings: Surroundings): string;
  /** A statement that makes this call to a function of the sketch, and prints any result. */
  callOf(sketch: Sketch, call: string): string | undefined;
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
  /** A language whose rules hold in this one too, and whose grammar this one shares. */
  extends?: LanguageName;
  /** Without one, statements stand at the top of a file, in order with the declarations, and any snippet is a program. */
  hasMain: boolean;
  /** Two programs that prove a toolchain: one prints 42, and the other doesn't compile, by a fault on its third line. */
  knownPrograms: { printing: string; failing: string };
  /** What a fence or a file's extension calls it. */
  aliases: string[];
  looks: Looks;
  attributesOf(labels: string[]): Attributes;
  /** Matches a call that prints. */
  printing: RegExp;
  /** The changes that take out the words that a program prints beside its values. */
  labelsIn?(root: SyntaxNode): Replacement[];
  /** Its formatter moves line breaks and drops punctuation, so that it may give away how a line is parsed. */
  isLayoutTelling: boolean;
  /** The names that any program may use without declaring them. */
  predeclared: string[];
  /** An error's code and message leave so few causes that the rule behind them can explain a short program. */
  errorsTellTheCause: boolean;
  nodeTypes: {
    /** What a learner need not read, such as imports. */
    header: string[];
    /** What holds statements or declarations, any of which could be taken out. */
    lists: string[];
  };
  /** Tags for cards that rest on no rule, each with a query for the syntax that suggests it. The first to match wins. */
  areas: [tag: string, query: string][];
  /** Syntax that puts a program's answer in doubt by itself, each with the only rules whose twins can then explain it. */
  ownTraps?: [query: string, rules: string[]][];
  /** Sentences that are often said of the language, and are false. */
  myths: RegExp[];
  kindOfError(fault: Fault): ErrorKind;
  /** The variable, type, field or method that an `undefined` error misses. */
  missingName(fault: Fault): string | undefined;
  openReader(): Promise<Reader>;
  /** A sandbox that needs only Node, for machines that have no other. */
  ownSandbox?: Sandbox;
  /** What `--project` takes. */
  projects?: ProjectKind;
  /** Finds the compiler, or throws a UserError that says what to install. */
  openToolchain(sandbox: Sandbox): Promise<Toolchain>;
}

/** The outcome for a compiler's errors, or undefined if there are none. */
export function refusalOf(faults: Fault[]): Refusal | undefined {
  const errors = faults.map(({ line, message }) => ({ line, message }));
  const [first] = errors;
  const labels = faults.flatMap((fault) => fault.labels ?? []);
  const more = { ...(errors.length > 1 && { errors }), ...(labels.length > 0 && { labels }) };
  return first && { type: "compile-error", ...first, ...more, faults };
}

export function faultsOf(diagnosis: Diagnosis): Fault[] {
  return ("faults" in diagnosis && diagnosis.faults) || [];
}

/** The outcome as a deck stores it. */
export function outcomeOf(diagnosis: Diagnosis): Outcome {
  if (diagnosis.type === "prints" || diagnosis.type === "compiles") return diagnosis;
  const { faults: _, ...outcome } = diagnosis;
  return outcome;
}
