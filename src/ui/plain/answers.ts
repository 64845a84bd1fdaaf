/** Asks one question in the plain mode, and reads its answer. */

import { type Answer, isCorrect } from "../../study/grade.ts";
import { isCode, type Question } from "../../study/question.ts";
import { LANGUAGE_WORDS } from "../../text/languages.ts";
import { declarationLines } from "../content/declarations.ts";
import { answerNaming, answerTyped, lacksErrorType, linePromptOf, typePromptOf } from "../content/phrases.ts";
import { programListing, promptOf, questionListing } from "../content/question.ts";
import { blameOf, reveal } from "../content/reveal.ts";
import { verdictLine } from "../content/verdict.ts";
import { stack } from "../layout/line.ts";
import { type Dialogue, UNWRAPPED } from "./dialogue.ts";

function howToAnswer(question: Question): string {
  if (!isCode(question)) return question.kind === "choice" ? "Type its number." : "Press Enter to see the answer.";
  if (question.kind === "compiles") return 'Type y, or n and the line, as in "n 7".';
  const { crash, compiling, namesErrors, compileErrorType } = LANGUAGE_WORDS[question.variant.language];
  const crashes = `"${crash.does}"${namesErrors ? " and the error's type" : ""}`;
  const refused = compileErrorType ? '"syntax error" (found before anything runs)' : `"${compiling.fails}"`;
  return `Type the output on one line, or ${crashes}, ${refused} or "no output".`;
}

/** Undefined if the line is no answer to this kind of question. */
function parseAnswer(question: Question, line: string): Answer | undefined {
  if (question.kind === "prints") return line ? answerTyped(question, line) : undefined;
  if (line === "?") return { type: "unknown" };
  switch (question.kind) {
    case "recall":
      return { type: "shown" };
    case "choice":
      return /^\d$/.test(line) && question.options[Number(line) - 1]
        ? { type: "option", index: Number(line) - 1 }
        : undefined;
    case "compiles": {
      const no = /^no?(?:[\s,:]*(?:line)?\s*(\d+))?$/i.exec(line);
      if (no) return { type: "compile-error", line: no[1] ? Number(no[1]) : undefined };
      return /^y(es)?$/i.test(line) ? { type: "compiles" } : undefined;
    }
  }
}

/** A prompt, and how the line that answers it is read. */
interface Asking {
  prompt: string;
  parse(line: string): Answer | undefined;
}

/** What is still to be asked of an answer that lacks its line or its error's type. */
function followUp(question: Question, answer: Answer): Asking | undefined {
  if (!isCode(question)) return undefined;
  if (lacksErrorType(question, answer)) {
    return { prompt: typePromptOf(question), parse: (line) => (line ? answerNaming(line) : undefined) };
  }
  const lines = question.variant.code.trimEnd().split("\n").length;
  if (question.kind !== "compiles" || answer.type !== "compile-error" || (answer.line && answer.line <= lines)) {
    return undefined;
  }
  return {
    prompt: `${linePromptOf(question)} Type its number, from 1 to ${lines}.`,
    parse: (line) => parseAnswer(question, line.replace(/^\d+$/, "n $&")),
  };
}

export function sayQuestion(dialogue: Dialogue, heading: string, question: Question): void {
  const { lines } = isCode(question)
    ? programListing(question, UNWRAPPED, { fold: false })
    : questionListing(question, UNWRAPPED);
  const signatures = isCode(question) ? declarationLines(question.variant, UNWRAPPED, false) : [];
  dialogue.say("", heading, ...lines, ...signatures);
}

/** A line such as `:undo` is a command, unless the program prints just that. */
function isCommand(question: Question, line: string): boolean {
  return /^:[a-z]+( |$)/.test(line) && !isCorrect(question, { type: "prints", output: line });
}

/** An answer, or a command's line. Undefined at the end of input or at the deadline. */
export async function readAnswer(
  dialogue: Dialogue,
  question: Question,
  deadline?: number,
): Promise<Answer | string | undefined> {
  let asking: Asking = {
    prompt: `${promptOf(question)} ${howToAnswer(question)}`,
    parse: (line) => parseAnswer(question, line),
  };
  for (;;) {
    const line = await dialogue.ask(asking.prompt, deadline);
    if (line === undefined || isCommand(question, line)) return line;
    const answer = asking.parse(line);
    const next = answer && followUp(question, answer);
    if (next) asking = next;
    else if (answer) return answer;
  }
}

export function sayReveal(dialogue: Dialogue, question: Question, answer: Answer): void {
  const { listing, reason, rest } = reveal(question, answer, UNWRAPPED);
  const blame = isCode(question) ? blameOf(question.variant.outcome) : { errors: [], labels: [] };
  dialogue.say(
    ...(answer.type === "shown" ? [] : [verdictLine(question, answer)]),
    ...[...blame.errors, ...blame.labels].map(({ line, message }) => `Line ${line}: ${message.replace(/\s+/g, " ")}`),
    ...(question.kind === "choice" ? listing.slice(listing.findLastIndex((line) => line.length === 0) + 1) : []),
    ...stack(reason, rest),
  );
}
