/** The answers to a `prints` card that are not an output, in each language's words. */
import type { LanguageName } from "../../deck/schema.ts";
import { type Answer, gradeOutput } from "../../study/grade.ts";
import type { CodeQuestion } from "../../study/question.ts";
import { LANGUAGE_WORDS } from "../../text/languages.ts";

export interface Alternative {
  label: string;
  meaning: string;
  answer: Answer;
}

/** They depend on the language alone, so they tell nothing of the variant. */
export function alternativesIn(language: LanguageName): Alternative[] {
  const { crash, compiling, namesErrors, compileErrorType } = LANGUAGE_WORDS[language];
  const crashing = namesErrors ? "an error that nothing catches; you name its type next" : "it crashes or deadlocks";
  const refused = compileErrorType ? "one that is found before anything runs" : "the compiler rejects it";
  return [
    { label: crash.does, meaning: crashing, answer: { type: "panics" } },
    { label: compiling.fails, meaning: refused, answer: { type: "compile-error" } },
    { label: "no output", meaning: "it runs to the end and prints nothing", answer: { type: "prints", output: "" } },
    { label: "don't know", meaning: "this counts as wrong", answer: { type: "unknown" } },
  ];
}

const CRASHES = /^(?:it )?(?:panics?|deadlocks?|throws?|raises?)$/i;
const THROWS = /^(?:it )?(?:throws?|raises?):? +(?:an? +)?([\p{L}_$][\p{L}\p{N}_$.]*)$/iu;
const REFUSED = /^(it )?((doesn['’]?t|does not|won['’]?t) compile|compile[ -]error|(has a )?syntax error)$/i;

/** What a line typed for a `prints` card says. A program may well print the word "panic". */
export function answerTyped(question: CodeQuestion, line: string): Answer {
  const printed: Answer = { type: "prints", output: line };
  const text = line.trim();
  if (gradeOutput(question, line) === "right") return printed;
  if (text === "?") return { type: "unknown" };
  if (CRASHES.test(text)) return { type: "panics" };
  if (REFUSED.test(text)) return { type: "compile-error" };
  if (/^(no output|(prints )?nothing)$/i.test(text)) return { type: "prints", output: "" };
  const errorType = LANGUAGE_WORDS[question.variant.language].namesErrors ? THROWS.exec(text)?.[1] : undefined;
  return errorType ? { type: "panics", errorType } : printed;
}

/** The type is asked for whenever the learner says that it throws, whether or not it does. */
export function lacksErrorType({ variant }: CodeQuestion, answer: Answer): boolean {
  return answer.type === "panics" && answer.errorType === undefined && LANGUAGE_WORDS[variant.language].namesErrors;
}

/** "?" says that the type is not known. */
export function answerNaming(errorType: string): Answer {
  return { type: "panics", errorType: errorType.trim().replace(/^\?$|^(?:throws?|raises?) +/i, "") };
}

export function typePromptOf({ variant }: CodeQuestion): string {
  return `Which type of error does it ${LANGUAGE_WORDS[variant.language].crash.verb}?`;
}

export function linePromptOf({ variant }: CodeQuestion): string {
  return LANGUAGE_WORDS[variant.language].compileErrorType
    ? "Which line has the syntax error?"
    : "Which line does the compiler reject?";
}
