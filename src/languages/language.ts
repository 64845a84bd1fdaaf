import type { CompileError, LanguageName, Outcome } from "../deck/schema.ts";
import type { Sandbox } from "./sandbox.ts";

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
  reason: "unsupported" | "endless" | "flood" | "memory" | "unstable" | "exit" | "unprintable";
  /** A clause that follows "this program". */
  detail: string;
}

export type Verdict = Outcome | NoOutcome;

export function noOutcome(reason: NoOutcome["reason"], detail: string): NoOutcome {
  return { type: "no-outcome", reason, detail };
}

/** A program that compiled. */
export interface Build {
  type: "built";
  /** Equal for two builds that must behave alike, so that only one of them is run. */
  fingerprint?: string;
  /** Runs it once, linking it first if need be. */
  run(): Promise<Verdict>;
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
  build(program: Program, folder: string): Promise<Build | CompileError | NoOutcome>;
}

/** Everything particular to a language. */
export interface Language {
  name: LanguageName;
  /** Finds the compiler, or throws a UserError that says what to install. */
  openToolchain(sandbox: Sandbox): Promise<Toolchain>;
  /** Adds the boilerplate that a lesson may leave out, such as the package clause and imports. */
  completeLesson(code: string): Promise<string>;
}

/** The outcome for a compiler's errors, or undefined if there are none. */
export function compileError(errors: { line: number; message: string }[]): CompileError | undefined {
  const [first] = errors;
  return first && { type: "compile-error", ...first, ...(errors.length > 1 && { errors }) };
}
