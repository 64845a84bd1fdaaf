/** Trims an answer's prose to what explains something. */
import { sentencesOf } from "./claims.ts";

const MOST_WORDS = 130;
const CHATTER =
  /\bplayground\b|\b(old question|Google search|upvote|accepted answer)\b|^(see|read|also see|see also|also take|check out|you (may|can|might) (also )?(want to take a look|refer|learn more|read|find more)|for (more )?details|references?|thanks?|hope|sorry|let us know|not sure|i('m| am) assuming|it seems that you|try (it|these)|run it|edit|play|as (\S+ )?mentioned in)\b|\?\W{0,3}$/i;
/** A few words whose only job is to point at the code that follows. */
const POINTER =
  /\b(examples?|like (this|so)|following|code|here|using it|usage|try|consider|when you \w+|output|result|quote|compare|in this case)\b.{0,30}[^.!]$/i;

export function wordCount(text: string): number {
  return text.split(/\s+/).filter(Boolean).length;
}

/** A paragraph less its links, thanks, questions and pointers to elsewhere. A mere heading leaves nothing. */
export function substanceOf(paragraph: string): string {
  const sentences = sentencesOf(paragraph.slice(0, 3000).replace(/ ?\([^()]*\bplayground\b[^()]*\)/gi, ""))
    .map((sentence) => sentence.replace(/[;:,]? ?\(?https?:\S+/g, "").trim())
    .filter((sentence) => !CHATTER.test(sentence) && !(wordCount(sentence) <= 8 && POINTER.test(sentence)));
  const text = sentences.join(" ");
  return wordCount(text) < 4 && !/[.!]$/.test(text) ? "" : text;
}

/** Whole sentences up to the limit, with no colon left leading nowhere. */
export function passageOf(paragraphs: string[]): string {
  let room = MOST_WORDS;
  const fits = (piece: string): boolean => {
    const isFirst = room === MOST_WORDS;
    room -= wordCount(piece);
    return isFirst || room >= 0;
  };
  const fitting = paragraphs
    .map((paragraph) => (paragraph.startsWith("```") ? [paragraph] : sentencesOf(paragraph)).filter(fits).join(" "))
    .filter(Boolean);
  return closed(fitting.join("\n\n"));
}

/** Ends a sentence that led up to code which the passage does not hold. */
export function closed(text: string): string {
  return text.replace(/(\.?) ?[:;]$/, ".");
}
