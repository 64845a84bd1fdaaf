/** Tells a quiz's choices and its stated answer from prose, so that a wrong choice is never quoted as a reason. */
import { asksForResult } from "./cue-words.ts";
import type { Part, Stretch } from "./section.ts";
import { isQuestion, sentencesOf, wordCount } from "./sentences.ts";

const LETTER = /^\(?([a-hA-H](?=[.):：、．])|[A-H](?= ))[.):：、． ]\s*/;
const LETTERS_IN_A_ROW = /^\(?[aA][.):：、．].*\s[bB][.):：、．]|^A .* B .* C /s;
export const CHOICE_WORDS = 10;
export const LABEL_WORDS = 3;
/** A stated answer that is longer than this gives its reason too. */
const ANSWER_WORDS = 12;

function letterOf({ marker = "", text }: Part): string | undefined {
  return (LETTER.exec(marker) ?? LETTER.exec(text))?.[1]?.toLowerCase();
}

/** "A" also opens a sentence, so it takes a "B" to make it a letter. */
function opensLetters(parts: Part[], start: number): boolean {
  const [first, second] = [parts[start], parts[start + 1]];
  if (!first || letterOf(first) !== "a") return false;
  return (second !== undefined && letterOf(second) === "b") || LETTERS_IN_A_ROW.test(first.text);
}

/** The run of list items or lettered lines that starts here. */
function runAt(parts: Part[], start: number): Part[] {
  const first = parts[start];
  const isLettered = opensLetters(parts, start);
  const run: Part[] = [];
  for (let part = first; part?.type === "prose" && part.under === first?.under; part = parts[start + run.length]) {
    if (isLettered ? letterOf(part) !== String.fromCharCode(97 + run.length) : !part.marker) break;
    run.push(part);
  }
  return run;
}

/** Whether a short line such as "Respuesta: B" picks one of the choices. */
function picks({ type, text }: Part, choices: Part[]): boolean {
  const picked = /^[^:：]{1,30}[:：]\s*(.+?)[.。]?$/u.exec(text)?.[1];
  const isPicked = (choice: Part): boolean => choice.text === picked || letterOf(choice) === picked?.toLowerCase();
  return type === "prose" && picked !== undefined && choices.some(isPicked);
}

function areChoices(run: Part[], start: number, { title, parts }: Stretch): boolean {
  const [first] = run;
  if (!first || first.under === "answer") return false;
  if (opensLetters(parts, start)) return true;
  const previous = parts[start - 1];
  const isLabelled =
    previous?.type === "prose" && (isQuestion(previous.text) || wordCount(previous.text) <= LABEL_WORDS);
  const code = start - (isLabelled ? 2 : 1);
  if (run.length < 2 || parts[code]?.type !== "code") return false;
  const next = parts[start + run.length];
  if (next && (next.type === "answer" || next.under === "answer" || picks(next, run))) return true;
  const areBrief = run.every(({ text }) => wordCount(text) <= CHOICE_WORDS);
  const around = [title, parts[code - 1]?.text, isLabelled ? previous.text : undefined];
  return around.some(asksForResult) || (areBrief && around.some((text) => isQuestion(text ?? "")));
}

/** A stated answer that is only a letter stands for that choice's text. */
function spelledOut(part: Part, index: number, parts: Part[]): Part {
  const letter = part.type === "answer" ? /^([a-h])\W{0,2}$/i.exec(part.text)?.[1]?.toLowerCase() : undefined;
  const choice =
    letter && parts.slice(0, index).findLast((each) => each.type === "choices" && letterOf(each) === letter);
  return choice ? { ...part, text: choice.text } : part;
}

/** "Answer: B. Because ..." is a stated answer and then prose. */
function splitAnswer(part: Part): Part[] {
  if (part.type !== "answer") return [part];
  const [first = "", ...rest] = sentencesOf(part.text);
  const isStated = wordCount(first) <= (rest.length > 0 ? LABEL_WORDS : ANSWER_WORDS) && part.asked === undefined;
  if (!isStated) return [{ ...part, type: "prose" }];
  return [
    { ...part, text: first },
    ...(rest.length > 0 ? [{ ...part, type: "prose" as const, text: rest.join(" ") }] : []),
  ];
}

export function withQuizParts(stretch: Stretch): Stretch {
  const parts = stretch.parts.map((part) => ({ ...part }));
  for (let start = 0; start < parts.length; ) {
    const run = runAt(parts, start);
    const next = parts[start + run.length];
    if (areChoices(run, start, { ...stretch, parts })) {
      for (const part of run)
        Object.assign(part, {
          type: "choices",
          marker: `${letterOf(part) ?? "-"}.`,
          text: letterOf(part) ? part.text.replace(LETTER, "") : part.text,
        });
      if (next && picks(next, run))
        Object.assign(next, { type: "answer", text: next.text.replace(/^.*?[:：]\s*/, "") });
    }
    start += run.length || 1;
  }
  return { ...stretch, parts: parts.flatMap(splitAnswer).map(spelledOut) };
}
