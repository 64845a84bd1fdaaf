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

const CRASHES = /^(?:it )?(?:panics?|deadlocks?|throws?|raises?)(?: an (?:error|exception))?$/i;
const PANIC_MESSAGE = /^(?:it )?panics?(?::| with) /i;
const REFUSED = /^(it )?((doesn['’]?t|does not|won['’]?t) compile|compil(e|er|ation)[ -]error|(has a )?syntax error)$/i;
/** An error as people and runtimes write it: "throws a TypeError", "KeyError('a')", "Uncaught RangeError: too long". */
const ERROR =
  /^(?<verb>(?:it )?(?:throws?|raises?|uncaught):? +)?(?:an? +)?(?<type>[\p{L}_$][\p{L}\p{N}_$.]*(?: error)?)(?:[:(].*)?$/iu;
const ERROR_NAME = /\S(?:Error|Exception)$/i;

/** An error's type with no verb says that it is thrown, unless the card also prints the names of errors. */
function namesAnError({ card }: CodeQuestion, word: string): boolean {
  const thrown = card.variants.flatMap(({ outcome }) => (outcome.type === "panics" && outcome.errorType) || []);
  const isName = (text: string): boolean =>
    ERROR_NAME.test(text) || thrown.some((type) => type.toLowerCase() === text.toLowerCase());
  const printed = card.variants.flatMap(
    ({ outcome }) => (outcome.type === "prints" && outcome.output.match(/\w+/g)) || [],
  );
  return isName(word) && !printed.some(isName);
}

/** What a line typed for a `prints` card says. It is an output if any variant prints it, even the word "panic". */
export function answerTyped(question: CodeQuestion, line: string): Answer {
  const printed: Answer = { type: "prints", output: line };
  const { card, variant } = question;
  const text = line.trim().replace(/(?<=\p{L})\.$/u, "");
  if (card.variants.some((twin) => gradeOutput({ ...question, variant: twin }, line) === "right")) return printed;
  if (text === "?") return { type: "unknown" };
  if (CRASHES.test(text)) return { type: "panics" };
  if (REFUSED.test(text)) return { type: "compile-error" };
  if (/^(no output|(prints )?nothing)$/i.test(text)) return { type: "prints", output: "" };
  if (gradeOutput(question, line) !== "wrong") return printed;
  if (!LANGUAGE_WORDS[variant.language].namesErrors) return PANIC_MESSAGE.test(text) ? { type: "panics" } : printed;
  const { verb, type } = ERROR.exec(text)?.groups ?? {};
  return type && (verb || namesAnError(question, type)) ? { type: "panics", errorType: type } : printed;
}

/** The type is asked for whenever the learner says that it throws, whether or not it does. */
export function lacksErrorType({ variant }: CodeQuestion, answer: Answer): boolean {
  return answer.type === "panics" && answer.errorType === undefined && LANGUAGE_WORDS[variant.language].namesErrors;
}

/** "?" says that the type is not known. */
export function answerNaming(line: string): Answer {
  const text = line.trim().replace(/^\?$|\.$/, "");
  return { type: "panics", errorType: ERROR.exec(text)?.groups?.type ?? text };
}

export function typePromptOf({ variant }: CodeQuestion): string {
  return `Which type of error does it ${LANGUAGE_WORDS[variant.language].crash.verb}?`;
}

export function linePromptOf({ variant }: CodeQuestion): string {
  return LANGUAGE_WORDS[variant.language].compileErrorType
    ? "Which line has the syntax error?"
    : "Which line does the compiler reject?";
}
