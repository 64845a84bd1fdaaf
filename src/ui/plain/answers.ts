/** Asks one question in the plain mode, and reads its answer. */

import { errorsOf } from "../../deck/outcome.ts";
import { type Answer, isCorrect } from "../../study/grade.ts";
import { isCode, type Question } from "../../study/question.ts";
import { programListing, promptOf, questionListing } from "../content/question.ts";
import { reveal, verdictLine } from "../content/reveal.ts";
import { type Dialogue, UNWRAPPED } from "./dialogue.ts";

const HOW_TO_ANSWER: Record<Question["kind"], string> = {
  compiles: 'Type y, or n and the line, as in "n 7".',
  prints: 'Type the output on one line, or "panics", "doesn\'t compile" or "no output".',
  choice: "Type its number.",
  recall: "Press Enter to see the answer.",
};

const PHRASES: [RegExp, Answer][] = [
  [/^(it )?(panics?|deadlocks?)$/i, { type: "panics" }],
  [/^(it )?((doesn['’]?t|does not|won['’]?t) compile|compile[ -]error)$/i, { type: "compile-error" }],
  [/^(no output|(prints )?nothing)$/i, { type: "prints", output: "" }],
];

/** Undefined if the line is no answer to this kind of question. */
function parseAnswer(question: Question, line: string): Answer | undefined {
  const typed: Answer = { type: "prints", output: line };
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
    case "prints":
      // A program may well print the word "panic".
      if (line && isCorrect(question, typed)) return typed;
      return PHRASES.find(([pattern]) => pattern.test(line))?.[1] ?? (line ? typed : undefined);
  }
}

export function sayQuestion(dialogue: Dialogue, heading: string, question: Question): void {
  const { lines } = isCode(question)
    ? programListing(question, UNWRAPPED, { fold: false })
    : questionListing(question, UNWRAPPED);
  dialogue.say("", heading, ...lines);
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
  const lines = isCode(question) ? question.variant.code.trimEnd().split("\n").length : 0;
  const whichLine = `Which line does the compiler reject? Type its number, from 1 to ${lines}.`;
  let prompt = `${promptOf(question)} ${HOW_TO_ANSWER[question.kind]}`;
  for (;;) {
    const line = await dialogue.ask(prompt, deadline);
    if (line === undefined || isCommand(question, line)) return line;
    const answer = parseAnswer(question, prompt === whichLine ? line.replace(/^\d+$/, "n $&") : line);
    const lacksLine =
      question.kind === "compiles" && answer?.type === "compile-error" && !(answer.line && answer.line <= lines);
    if (lacksLine) prompt = whichLine;
    else if (answer) return answer;
  }
}

export function sayReveal(dialogue: Dialogue, question: Question, answer: Answer): void {
  const { listing, details } = reveal(question, answer, UNWRAPPED);
  const outcome = isCode(question) ? question.variant.outcome : undefined;
  const errors = outcome?.type === "compile-error" ? errorsOf(outcome) : [];
  dialogue.say(
    ...(answer.type === "shown" ? [] : [verdictLine(question, answer)]),
    ...errors.map(({ line, message }) => `Line ${line}: ${message.replace(/\s+/g, " ")}`),
    ...(question.kind === "choice" ? listing.slice(listing.findLastIndex((line) => line.length === 0) + 1) : []),
    ...details,
  );
}
