import { LANGUAGE_WORDS } from "../text/languages.ts";
import { conflictLines } from "./conflict.ts";
import { areOneAnswer, DISTANCE, distanceTo, losesEmptyItem } from "./output-forms.ts";
import { type CodeQuestion, isCode, type Question } from "./question.ts";

export type Answer =
  | { type: "compiles" }
  /** A `compiles` card also asks for the line. */
  | { type: "compile-error"; line?: number }
  | { type: "prints"; output: string }
  /** In a language that throws or raises, the learner also names the error's type. */
  | { type: "panics"; errorType?: string }
  | { type: "option"; index: number }
  /** A recall card was turned over. */
  | { type: "shown" }
  | { type: "unknown" };

/** "near" is right though in another form, and "form" is wrong for its form alone. */
export type OutputGrade = "right" | "near" | "form" | "wrong";

/** The other outputs that the card sets against this one: its twins', and those under older language versions. */
function rivalsOf({ card, variant }: CodeQuestion, actual: string): string[] {
  return card.variants
    .flatMap(({ outcome, older }) => (older ? [outcome, older.outcome] : outcome))
    .flatMap((outcome) => (outcome.type === "prints" ? outcome.output : []))
    .filter((output) => !areOneAnswer(output, actual, variant.language));
}

/** What is typed has to be closer to this variant's output than to any other of the card. */
export function gradeOutput(question: CodeQuestion, typed: string): OutputGrade {
  const { outcome, language } = question.variant;
  if (outcome.type !== "prints") return "wrong";
  const distance = distanceTo(typed, outcome.output, language);
  if (distance === DISTANCE.wrong) return "wrong";
  if (losesEmptyItem(typed, outcome.output, language)) return "form";
  const rivals = rivalsOf(question, outcome.output);
  if (rivals.some((rival) => distanceTo(typed, rival, language) <= distance)) return "form";
  if (distance < DISTANCE.near) return "right";
  const differsInForm = (rival: string): boolean =>
    Math.min(distanceTo(rival, outcome.output, language), distanceTo(outcome.output, rival, language)) < DISTANCE.wrong;
  return question.card.exact || rivals.some(differsInForm) ? "form" : "near";
}

/** Case is forgiven, and so is the module, as in `json.JSONDecodeError`. */
function sameErrorType(named: string, actual: string): boolean {
  const bare = (name: string): string => name.replace(/^.*\.|\s/g, "").toLowerCase();
  return bare(named) === bare(actual);
}

/** A syntax error may be named as the error that it is reported as, unless a twin throws that very one as it runs. */
function isRightCrash({ card, variant: { outcome, language } }: CodeQuestion, named: string): boolean {
  if (outcome.type === "panics") return !outcome.errorType || sameErrorType(named, outcome.errorType);
  const { compileErrorType } = LANGUAGE_WORDS[language];
  if (outcome.type !== "compile-error" || !compileErrorType || !sameErrorType(named, compileErrorType)) return false;
  return card.variants.every((twin) => twin.outcome.type !== "panics" || twin.outcome.errorType !== compileErrorType);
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
      return answer.line !== undefined && conflictLines(outcome).includes(answer.line);
    case "prints":
      return ["right", "near"].includes(gradeOutput(question, answer.output));
    case "panics":
      return isRightCrash(question, answer.errorType ?? "");
    default:
      return false;
  }
}
