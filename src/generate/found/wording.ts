/** Trims an answer's prose to what explains something. */
import { sentencesOf } from "./claims.ts";

const MOST_WORDS = 150;
const LEAD_IN_WORDS = 6;
/** Two sentences that begin alike for this long are one, perhaps with its lead-in to code cut off. */
const GIST_LETTERS = 40;
const DANGLING = /\b(is|are|the|entire|as follows|of|on|to|write|do)[:;,]?$/i;
const ANNOUNCEMENT =
  /^(here('s| is)|this is how|take the|now,? (see|consider)|compare|the relevant (passage|quote))\b/i;
const CHATTER =
  /^.{0,50}\bplayground\b.{0,40}$|\b(old question|Google search|upvote|accepted answer)\b|^(see|read|also see|see also|also take|check out|you (may|can|might) (also )?(want to take a look|refer|learn more|read|find more)|for (more )?details|references?|thanks?|hope|sorry|let us know|not sure|i('m| am) assuming|i agree|you (didn.t|did not|forgot to) (declare|define|import)|it seems that you|try (it|these)|run it|edit|play|as (\S+ )?mentioned in|take the following|hopefully|here('s| is) an? (\w+ )?(example|version)(?=.{0,45}$)|this example|(and )?this works(?=.{0,15}$))\b|\?\W{0,3}$/i;
/** The rest of a sentence that code cut in two. */
const CONTINUATION = /^(which|and then|will|\.{3})(?!\w)/;
/** A few words whose only job is to point at the code that follows. */
const POINTER =
  /\b(examples?|like (this|so)|following|code|here|using it|usage|try|consider|when you \w+|output|result|quote|compare|in this case)\b.{0,30}[^.!]$/i;

export function wordCount(text: string): number {
  return text.split(/\s+/).filter(Boolean).length;
}

/** A paragraph less its links, thanks, questions, myths and pointers to elsewhere. A mere heading leaves nothing. */
export function substanceOf(paragraph: string, myths: RegExp[] = []): string {
  if (CONTINUATION.test(paragraph)) return "";
  const sentences = sentencesOf(paragraph.slice(0, 3000).replace(/ ?\([^()]*\bplayground\b[^()]*\)/gi, ""))
    .map((sentence) =>
      sentence
        .replace(/^\[\d\] |(?<=[a-z]{4})\[\d\](?=\.$)/, "")
        .replace(/[;:,]? ?\(?https?:\S+/g, "")
        .trim(),
    )
    .filter((sentence) => !myths.some((myth) => myth.test(sentence)))
    .filter((sentence) => !CHATTER.test(sentence) && !(wordCount(sentence) <= 8 && POINTER.test(sentence)));
  const text = sentences.join(" ");
  return wordCount(text) < 4 && !/[.!]$/.test(text) ? "" : text;
}

/** Whether a sentence only led up to code, and says nothing without it. */
function isLeadIn(sentence: string): boolean {
  const runsOn = !/[.!)"`]$/.test(sentence) || /\b(e\.g|i\.e|consider)\.$/i.test(sentence);
  return runsOn && (wordCount(sentence) <= LEAD_IN_WORDS || ANNOUNCEMENT.test(sentence) || DANGLING.test(sentence));
}

/** A sentence that only says what was printed, which is true of one variant and false of the next. */
export function isMereResult(sentence: string): boolean {
  return !isFence(sentence) && wordCount(sentence) <= 10 && /\b(prints?|outputs?|shows?) \W?\d/i.test(sentence);
}

/** Whether a text ends in a sentence that the code after it completes. */
export function needsItsCode(text: string): boolean {
  const last = sentencesOf(text).at(-1) ?? "";
  return (
    DANGLING.test(last) ||
    (/[\w:]$/.test(last) && /\b(these|this|following)\b[^,.]{0,40}$/i.test(last) && wordCount(last) > 12)
  );
}

/** A paragraph that led up to code which the passage does not hold, made to end on its own. */
export function closed(text: string): string {
  const sentences = sentencesOf(text);
  if (sentences.length === 1 && DANGLING.test(text)) return "";
  const kept = sentences.length > 1 && isLeadIn(sentences.at(-1) ?? "") ? sentences.slice(0, -1) : sentences;
  const whole = kept.join(" ").replace(/(, like (this|so)|[,;]? (for example|consider|e\.g\.)| like so)[,:;.]?$/i, "");
  return whole.replace(/\.? ?[:;,]$|(?<=\w)$/, ".");
}

/** Whole sentences up to the limit, each said once, with none left leading nowhere. */
export function passageOf(paragraphs: string[]): string {
  let room = MOST_WORDS;
  const said = new Set<string>();
  const fits = (piece: string): boolean => {
    if (said.has(gistOf(piece))) return false;
    said.add(gistOf(piece));
    room -= wordCount(piece);
    return said.size === 1 || room >= 0;
  };
  const fitting = paragraphs
    .flatMap(paragraphsOf)
    .map((paragraph) => piecesIn(paragraph).filter(fits).join(" "))
    .filter(Boolean);
  const kept = fitting.length > 1 && isLeadIn(fitting.at(-1) ?? "") ? fitting.slice(0, -1) : fitting;
  return kept.map((text, index) => (index + 1 < kept.length || isFence(text) ? text : closed(text))).join("\n\n");
}

export function isFence(paragraph: string): boolean {
  return paragraph.startsWith("```");
}

function paragraphsOf(passage: string): string[] {
  return passage.match(/```[\s\S]*?\n```+|[^\n]+/g) ?? [];
}

function gistOf(sentence: string): string {
  return sentence.replace(/\W+/g, "").slice(0, GIST_LETTERS);
}

function piecesIn(paragraph: string): string[] {
  return isFence(paragraph) ? [paragraph] : sentencesOf(paragraph);
}

/** A passage less some of its sentences and snippets. */
export function without(passage: string, isUnwanted: (piece: string) => boolean): string {
  const kept = paragraphsOf(passage).map((paragraph) => piecesIn(paragraph).filter((piece) => !isUnwanted(piece)));
  return passageOf(kept.map((pieces) => pieces.join(" ")));
}

/** The sentences of a passage that are not in one already shown. */
export function beyond(shown: string, passage: string): string {
  const said = new Set(paragraphsOf(shown).flatMap(piecesIn).map(gistOf));
  return without(passage, (piece) => said.has(gistOf(piece)));
}
