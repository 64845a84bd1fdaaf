/**
 * In a thread with many answers, no paragraph belongs to the question's code more than another does. So here alone,
 * prose is picked by its words, which must be English.
 */
import { best, sharedCount, wordsOf } from "../../similarity.ts";
import type { Part, Section } from "../section.ts";
import { sentencesOf, wordCount } from "../sentences.ts";
import { declaredIn } from "./code-lines.ts";
import { askingScore } from "./questions.ts";

const SURPRISE = /\b(expect\w*|why|surpris\w+|strange\w*|instead of)\b/i;
const OF_RESULTS = /\b(outputs?|print\w*|results?|panics?|same|chang\w+|modif\w+)\b/i;
const CHATTER =
  /\b(playground|old question|upvote|accepted answer|other answers?|comments?|OP|@\w+)\b|https?:|^(see|read|also see|check out|you (may|can|might) (also )?(want to take|refer|learn|read|find)|for (more )?details|thanks?|hope|sorry|not sure|i\b|try (it|this|these)|edit|update|as (\S+ )?mentioned)\b|\?\W{0,3}$/i;
const REASONING = /\b(because|since|therefore|so|thus|reason|means|must|cannot|only|not|never)\b|n't\b/gi;
/** With no subject of its own, it leans on text or code that the card does not show. */
const LEANS_BACK =
  /^([a-z]|(So|This|That|These|Here|Which|Then|Or|And|But|Also|Similarly|Another|The (above|first|second))\b)/;
const FEWEST_WORDS = 10;
const FEWEST_SHARED = 3;

/** Whether the asker is surprised by what a program did, and is not asking how to do something. */
export function isSurprised({ title, parts }: Section): boolean {
  const question = parts.filter(({ asked, type }) => asked && type === "prose").map(({ text }) => text);
  return [title ?? "", ...question].some((text) => SURPRISE.test(text) && OF_RESULTS.test(text));
}

/** A post's paragraph less its links, thanks and questions. */
export function withoutChatter(paragraph: string): string {
  return sentencesOf(paragraph.replace(/ ?\([^()]*\b(playground|https?:)[^()]*\)/gi, ""))
    .filter((sentence) => !CHATTER.test(sentence))
    .join(" ");
}

/** Whether prose names a function or type of the thread that this program lacks. */
export function isOfOtherCode(prose: string, code: string, { parts }: Section): boolean {
  const declared = parts.flatMap(({ type, text }) => (type === "code" ? declaredIn(text) : []));
  const words = new Set(prose.match(/(?<!^|\. )\b\w+/g));
  return declared.some((name) => /[A-Z\d_]/.test(name) && words.has(name) && !code.includes(name));
}

/** The paragraph of the answers that gives reasons in the words of the subject. Earlier answers were voted higher. */
export function bestReply(replies: Part[], subject: string): Part | undefined {
  const words = wordsOf(subject);
  const shared = ({ text }: Part): number => sharedCount(wordsOf(text), words);
  const reasons = ({ text }: Part): number => Math.min(3, text.match(REASONING)?.length ?? 0);
  const fit = replies.filter(
    (part) =>
      wordCount(part.text) >= FEWEST_WORDS &&
      askingScore(part) < 2 &&
      (part === replies[0] || !LEANS_BACK.test(part.text)) &&
      shared(part) >= FEWEST_SHARED &&
      reasons(part) > 0,
  );
  return best(fit, (part) => Math.min(8, shared(part)) + reasons(part) - 2 * Math.sqrt(replies.indexOf(part)));
}
