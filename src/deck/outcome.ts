import { LANGUAGE_WORDS } from "../text/languages.ts";
import type { CompileError, LanguageName, Outcome, Variant } from "./schema.ts";

export function errorsOf(outcome: CompileError): { line: number; message: string }[] {
  return outcome.errors ?? [{ line: outcome.line, message: outcome.message }];
}

export function blamedLines(outcome: Outcome): number[] {
  if (outcome.type !== "compile-error") return [];
  return [...new Set(errorsOf(outcome).map(({ line }) => line))].sort((a, b) => a - b);
}

/** What a learner has to say about an outcome, lines aside. Equal for two outcomes with the same answer. */
export function answerOf(outcome: Outcome): string {
  if (outcome.type === "panics" && outcome.errorType) return `panics ${outcome.errorType}`;
  return outcome.type === "prints" ? `prints ${outcome.output}` : outcome.type;
}

/** An outcome as a clause in a language's own words: `prints "3"`, `throws TypeError`, `doesn't compile (line 7)`. */
export function describeOutcome(outcome: Outcome, language: LanguageName): string {
  const { compiling, crash } = LANGUAGE_WORDS[language];
  switch (outcome.type) {
    case "compiles":
      return compiling.passes;
    case "compile-error": {
      const lines = blamedLines(outcome);
      return `${compiling.fails} (${lines.length > 1 ? "lines" : "line"} ${lines.join(", ")})`;
    }
    case "panics":
      if (outcome.errorType) return `${crash.does} ${outcome.errorType}`;
      // Nothing can recover from a fatal error, so it is not called a panic.
      if (!outcome.message.startsWith("fatal error")) return crash.does;
      return outcome.message.includes("deadlock") ? "deadlocks" : "ends in a fatal error";
    case "prints":
      if (outcome.output.trim()) return `prints ${JSON.stringify(outcome.output.trimEnd())}`;
      return outcome.output ? "prints only white space" : "prints nothing";
  }
}

/** "Go 1.26", "Rust 2024", "JavaScript (module)". */
export function versionLabel({ language, languageVersion }: Pick<Variant, "language" | "languageVersion">): string {
  return LANGUAGE_WORDS[language].label(languageVersion);
}
