/** The one line that says whether an answer was right, and what the program does. */
import { blamedLines, describeOutcome } from "../../deck/outcome.ts";
import type { LanguageName, Outcome } from "../../deck/schema.ts";
import { type Answer, gradeOutput, isCorrect } from "../../study/grade.ts";
import { type ChoiceQuestion, type CodeQuestion, isCode, type Question } from "../../study/question.ts";
import { LANGUAGE_WORDS } from "../../text/languages.ts";
import { type Line, span } from "../layout/line.ts";

/** An outcome as a clause. An output that is too long for one line is only referred to. */
export function outcomeClause(outcome: Outcome, language: LanguageName): string {
  const clause = describeOutcome(outcome, language);
  return outcome.type === "prints" && /[\\]|.{36}/.test(clause) ? "prints the output shown" : clause;
}

function wrongGuess(question: CodeQuestion, answer: Answer): string {
  const { crash, compiling } = LANGUAGE_WORDS[question.variant.language];
  switch (answer.type) {
    case "panics":
      return `You said it ${[crash.does, answer.errorType?.slice(0, 40)].filter(Boolean).join(" ")}.`;
    case "compile-error":
      return answer.line ? `You picked line ${answer.line}.` : `You said it ${compiling.fails}.`;
    case "prints":
      return gradeOutput(question, answer.output) === "form" ? "Here the exact form counts." : "";
    default:
      return "";
  }
}

/** Why an answer counts that is not quite the toolchain's own. */
function allowance(question: CodeQuestion, answer: Answer): string {
  if (answer.type === "prints") return gradeOutput(question, answer.output) === "near" ? "Note the exact form." : "";
  const line = answer.type === "compile-error" ? answer.line : undefined;
  return line && !blamedLines(question.variant.outcome).includes(line) ? `Line ${line} is part of the conflict.` : "";
}

export function rightOption({ options }: ChoiceQuestion): number {
  return options.findIndex(({ correct }) => correct);
}

export function verdictLine(question: Question, answer: Answer): Line {
  if (answer.type === "shown") return [span("How well did you remember?", "bold")];
  const correct = isCorrect(question, answer);
  const missed = answer.type === "unknown" ? "✗ Not known." : "✗ Wrong.";
  const verdict = correct ? span("✓ Right.", "right", "bold") : span(missed, "wrong", "bold");
  if (question.kind === "choice") return [verdict, span(` It is option ${rightOption(question) + 1}.`)];
  if (!isCode(question)) return [verdict];
  const { outcome, language } = question.variant;
  const remark = correct ? allowance(question, answer) : wrongGuess(question, answer);
  return [verdict, span(` It ${outcomeClause(outcome, language)}.`), span(remark && ` ${remark}`, "dim")];
}
