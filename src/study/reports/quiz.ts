import { describeOutcome } from "../../deck/outcome.ts";
import { LANGUAGE_WORDS } from "../../text/languages.ts";
import type { Answer } from "../grade.ts";
import { askedVariantId, isCode, type Question, variantIndexOf } from "../question.ts";
import { markQuiz, type Quiz } from "../quiz.ts";
import { placeOf, type QuizReport, withoutHome } from "./format.ts";

const LONGEST_OUTPUT = 200;

/** Spacing is evened out, so that two learners who typed one thing are counted together. */
function printed(output: string): { type: "prints"; output: string } {
  return { type: "prints", output: output.replace(/\s+/g, " ").trim().slice(0, LONGEST_OUTPUT) };
}

/** Undefined for "I don't know". */
function givenIn(question: Question, answer: Answer): string | undefined {
  if (question.kind === "choice") return answer.type === "option" ? question.options[answer.index]?.text : undefined;
  if (!isCode(question)) return undefined;
  const { language } = question.variant;
  switch (answer.type) {
    case "compiles":
      return describeOutcome(answer, language);
    case "compile-error":
      return `${LANGUAGE_WORDS[language].compiling.fails}${answer.line ? ` (line ${answer.line})` : ""}`;
    case "prints":
      return describeOutcome(printed(withoutHome(answer.output)), language);
    case "panics":
      return withoutHome(describeOutcome({ ...answer, output: "", message: "" }, language));
    default:
      return undefined;
  }
}

function expectedIn(question: Question): string | undefined {
  if (question.kind === "choice") return question.options.find(({ correct }) => correct)?.text;
  if (!isCode(question)) return undefined;
  const { outcome, language } = question.variant;
  return describeOutcome(outcome.type === "prints" ? printed(outcome.output) : outcome, language);
}

export function quizReportOf(quiz: Quiz): QuizReport {
  return {
    format: "doesit-report",
    version: 1,
    seed: quiz.seed,
    takenAt: new Date(quiz.startedAt).toISOString(),
    seconds: Math.round(((quiz.endedAt ?? quiz.startedAt) - quiz.startedAt) / 1000),
    questions: markQuiz(quiz).map(({ question, answer, tags, correct, flag }) => {
      const given = answer && !correct ? givenIn(question, answer) : undefined;
      return {
        deck: question.ref.deck,
        card: question.ref.id,
        variant: variantIndexOf(question) ?? 0,
        variantId: askedVariantId(question),
        title: question.card.title,
        tags,
        answered: answer !== undefined,
        correct,
        source: placeOf(question.card),
        given,
        expected: given && expectedIn(question),
        flag: flag && withoutHome(flag),
      };
    }),
  };
}
