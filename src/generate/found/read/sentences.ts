/** Sentences and words in any human language. */

const segmenter = new Intl.Segmenter("en", { granularity: "sentence" });
const UNSPACED = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Thai}]/gu;
/** The full stops in code and in abbreviations end no sentence. */
const NO_BREAK = /`[^`]*`|\b(?:[a-z]\.){2,}|\b(?:etc|vs)\.|\.\.\./gi;

export function sentencesOf(text: string): string[] {
  const masked = text.replace(NO_BREAK, (found) => "X".repeat(found.length));
  return [...segmenter.segment(masked)].map(({ index, segment }) => text.slice(index, index + segment.length).trim());
}

/** A script with no spaces has about two characters to a word. */
export function wordCount(text: string): number {
  const spaced = text.replace(UNSPACED, " ").match(/\S*[\p{L}\p{N}]\S*/gu) ?? [];
  return spaced.length + Math.ceil((text.match(UNSPACED)?.length ?? 0) / 2);
}

export function isQuestion(text: string): boolean {
  return /[?？؟][^\w`]{0,3}$/u.test(text);
}

/** Whether a paragraph runs on into what follows it, as one does that ends in a colon or in mid-sentence. */
export function leadsOn(text: string): boolean {
  return !/[.!。！][)）"”'`]*$/u.test(text);
}
