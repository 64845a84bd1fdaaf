/** Measures how much a piece of prose has to do with a program. */
import type { Outcome } from "../../deck/schema.ts";
import type { Rule } from "../../languages/rules.ts";
import { piecesOf } from "../../languages/sketch.ts";
import { sharedCount, wordsOf } from "../similarity.ts";
import { COMPILES, FAILS, FAILS_TO_COMPILE } from "./claims.ts";
import { bodyLines, type Finding, failsToCompile, lineAt } from "./finding.ts";
import { wordCount } from "./wording.ts";

/** A reason, and a quotation of the code or several of its words. */
const ENOUGH_BEARING = 7;
const SEVERAL_WORDS = 4;
const REPLY_WORDS = 30;
const REASONING =
  /\b(because|since|therefore|so|thus|hence|reason|means|must|cannot|only|not|never|instead|rule|spec|different|same|cop(y|ies|ied))\b|n't\b/gi;
/** Words of compilers' messages that say nothing of which rule was broken. */
const GENERIC = /\b(cannot|use|value|variable|types?|arguments?|invalid|operation)\b/g;

/** What a passage should talk about: the blamed line and its message, or failing that the whole program. */
function subjectOf({ program, outcome, reading }: Finding): string {
  if (outcome.type !== "compile-error") return bodyLines(program.code).join("\n");
  return `${lineAt(program.code, outcome.line)} ${outcome.message.replace(GENERIC, "")} ${reading.mark?.remark ?? ""}`;
}

/** Higher for prose that quotes the program, uses its names, gives reasons, and agrees with whether it compiles. */
export function bearing(text: string, finding: Finding): number {
  const subject = subjectOf(finding);
  const phrases = [...new Set(subject.split(/\s+/))].filter(
    (phrase) => phrase.length > 4 && /\w[.([\]]+\w|\w\(/.test(phrase),
  );
  // A name that no dictionary has ties a paragraph to this very program.
  const declared = piecesOf(finding.completion.sketch).flatMap(({ declares }) => declares);
  const names = wordsOf(declared.filter((name) => /[a-z][A-Z\d]/.test(name)).join(" "));
  const words = wordsOf(text);
  const quotes = Math.min(2, phrases.filter((phrase) => text.includes(phrase)).length);
  const reasons = Math.min(3, text.match(REASONING)?.length ?? 0) + (/\bbecause\b/i.test(text) ? 1.5 : 0);
  const mood = failsToCompile(finding)
    ? Number(FAILS.test(text)) - 5 * Number(COMPILES.test(text))
    : -2 * Number(FAILS_TO_COMPILE.test(text));
  const overlap = Math.min(6, sharedCount(words, wordsOf(subject)));
  return overlap + 2 * quotes + Math.min(2, sharedCount(words, names)) + reasons + mood;
}

export function bearsOn(text: string, finding: Finding): boolean {
  return text.search(REASONING) >= 0 && bearing(text, finding) >= ENOUGH_BEARING;
}

/** Whether prose says what is printed, and it is not what this program prints, nor the one that it was made from. */
export function tellsOtherOutput(text: string, { outcome, made }: Finding): boolean {
  const told = /\b(?:prints?|shows?) (\[[^\]]*\]|\d+)/.exec(text)?.[1];
  const prints = (each?: Outcome): boolean =>
    each !== undefined && "output" in each && each.output.includes(told ?? "");
  return told !== undefined && !prints(outcome) && !prints(made?.from.outcome);
}

/** Whether prose is in the words of a rule, though it lacks the signs of stating it. */
export function echoes(text: string, rule: Rule): boolean {
  return sharedCount(wordsOf(text), wordsOf(rule.text)) >= SEVERAL_WORDS;
}

/**
 * Whether a paragraph is a reply about this program: it says something at length, in the words of the code or its rule.
 * The opening of the first answer needs fewer, as it is seldom about anything else.
 */
export function speaksOf(text: string, finding: Finding, rule: Rule | undefined, isOpening: boolean): boolean {
  const subject = wordsOf(`${subjectOf(finding)} ${bodyLines(finding.program.code).join(" ")} ${rule?.text ?? ""}`);
  return wordCount(text) >= REPLY_WORDS && sharedCount(wordsOf(text), subject) >= (isOpening ? 1 : SEVERAL_WORDS);
}
