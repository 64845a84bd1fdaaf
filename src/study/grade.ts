import { blamedLines } from "../deck/outcome.ts";
import { printable } from "../text/printable.ts";
import { isCode, type Question } from "./question.ts";

export type Answer =
  | { type: "compiles" }
  /** A `compiles` card also asks for the line. */
  | { type: "compile-error"; line?: number }
  | { type: "prints"; output: string }
  | { type: "panics" }
  | { type: "option"; index: number }
  /** A recall card was turned over. */
  | { type: "shown" }
  | { type: "unknown" };

/** Spacing is forgiven, except that a gap between two letters or digits must be there: `1 23` is not `12 3`. */
function withoutSpacing(output: string): string {
  return output
    .normalize()
    .replace(/\s+/g, " ")
    .replace(/(?<![\p{L}\p{N}]) | (?![\p{L}\p{N}])/gu, "");
}

/** Control characters in an output are typed as they are shown. */
export function sameOutput(typed: string, actual: string): boolean {
  return [actual, printable(actual)].some((form) => withoutSpacing(typed) === withoutSpacing(form));
}

export function isCorrect(question: Question, answer: Answer): boolean {
  if (question.kind === "choice") return answer.type === "option" && question.options[answer.index]?.correct === true;
  if (!isCode(question)) return answer.type === "shown";
  const { outcome } = question.variant;
  switch (answer.type) {
    case "compiles":
      return question.kind === "compiles" && outcome.type !== "compile-error";
    case "compile-error":
      if (question.kind === "prints") return outcome.type === "compile-error";
      return answer.line !== undefined && blamedLines(outcome).includes(answer.line);
    case "prints":
      return outcome.type === "prints" && sameOutput(answer.output, outcome.output);
    case "panics":
      return outcome.type === "panics";
    default:
      return false;
  }
}
