import type { CompileError, Outcome, Variant } from "./schema.ts";

export function errorsOf(outcome: CompileError): { line: number; message: string }[] {
  return outcome.errors ?? [{ line: outcome.line, message: outcome.message }];
}

export function blamedLines(outcome: Outcome): number[] {
  if (outcome.type !== "compile-error") return [];
  return [...new Set(errorsOf(outcome).map(({ line }) => line))].sort((a, b) => a - b);
}

/** What a learner has to say about an outcome, lines aside. Equal for two outcomes with the same answer. */
export function answerOf(outcome: Outcome): string {
  return outcome.type === "prints" ? `prints ${outcome.output}` : outcome.type;
}

/** An outcome as a clause: `prints "3"`, `doesn't compile (line 7)`. */
export function describeOutcome(outcome: Outcome): string {
  switch (outcome.type) {
    case "compiles":
      return "compiles";
    case "compile-error":
      return `doesn't compile (${blamedLines(outcome).length > 1 ? "lines" : "line"} ${blamedLines(outcome).join(", ")})`;
    case "panics":
      return "panics";
    case "prints":
      return outcome.output.trim() ? `prints ${JSON.stringify(outcome.output.trimEnd())}` : "prints nothing";
  }
}

/** "Go 1.26", "Rust 2024". */
export function versionLabel({ language, languageVersion }: Pick<Variant, "language" | "languageVersion">): string {
  return `${language === "go" ? "Go" : "Rust"} ${languageVersion}`;
}
