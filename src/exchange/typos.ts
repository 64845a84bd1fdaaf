/** Tells a mended typo from a different question. A doubt counts as different: progress must never change hands. */
import { passagesOf, phrasesOf } from "../text/prose.ts";

export interface Word {
  text: string;
  /** Code and names: one letter more or less often makes another, as with `Print` and `Printf`, or Iran and Iraq. */
  kind: "code" | "name" | "plain";
}

/** What was written, and what it became. */
export type Mend = [from: string, to: string];

const MOST_MENDS = 3;
/** In scripts with no spaces every character is a word, so no change there passes for a slip. */
const TOKEN = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]|[\p{L}\p{M}\p{N}_]+|\S/gu;
const PUNCTUATION = /[?.,:;!]+(?=\s|$)|(?<=\p{L})['’](?=\p{L})|[¿¡？。，]/gu;
const ARTICLE = /^(?:a|an|the)$/;
/** The words whose first letter may be mended. In others it tells `int` from `uint`. */
const COMMON = /^(?:what|which|when|where|does|this|that|with|from|have|many|much)$/;

function proseWords(text: string): Word[] {
  return (text.replace(PUNCTUATION, "").match(TOKEN) ?? []).map((token, index) => {
    const isName = /\p{Lu}/u.test(token.slice(index === 0 ? 1 : 0));
    const folded = token.normalize("NFD").replace(/(?<=\p{sc=Latin})\p{M}+/gu, "");
    return { text: folded.toLowerCase(), kind: isName ? "name" : "plain" };
  });
}

function codeWords(code: string): Word[] {
  return (code.match(TOKEN) ?? []).map((text) => ({ text, kind: "code" }));
}

/** The words of a text, without the punctuation, case and accents of its prose. */
export function wordsOf(prose: string): Word[] {
  return passagesOf(prose).flatMap((passage) =>
    passage.type === "code"
      ? codeWords(passage.code)
      : phrasesOf(passage.text).flatMap(({ text, code }) => (code ? codeWords(text) : proseWords(text))),
  );
}

function isSlip(was: Word, now: Word): boolean {
  const [from, to] = [was.text, now.text];
  if (!/^\p{L}+$/u.test(from + to)) return false;
  const shortest = Math.min(from.length, to.length);
  let head = 0;
  while (head < shortest && from[head] === to[head]) head++;
  let tail = 0;
  while (head + tail < shortest && from.at(-1 - tail) === to.at(-1 - tail)) tail++;
  const [cut, put] = [from.slice(head, from.length - tail), to.slice(head, to.length - tail)];
  const isPlain = was.kind === "plain" && now.kind === "plain";
  if (cut.length === 2 && put === `${cut[1]}${cut[0]}`) return isPlain || to.length >= 4;
  if (to.length < 4 || (now.kind === "code" && to.length < 6)) return false;
  const undoubled = (text: string): string => text.replace(/(.)\1+/g, "$1");
  if (undoubled(from) === undoubled(to)) return true;
  if (cut.length > 1 || put.length > 1) return false;
  return (head > 0 || COMMON.test(to)) && (tail > 0 || isPlain);
}

/** An article, or a word typed twice. */
function isSpare(words: Word[], index: number): boolean {
  const { text = "", kind } = words[index] ?? {};
  return kind === "plain" && (ARTICLE.test(text) || (/^\p{L}{2,}$/u.test(text) && text === words[index - 1]?.text));
}

/** Whether one word is the two at `index`, with no space between them. */
function joins(word: Word | undefined, words: Word[], index: number): boolean {
  if (!word || word.kind === "code" || !/^\p{L}+$/u.test(word.text)) return false;
  return index + 1 < words.length && word.text === `${words[index]?.text}${words[index + 1]?.text}`;
}

/** The slips that turn one text into the other, or undefined if more than slips lie between them. */
export function mendsBetween(was: Word[], now: Word[]): Mend[] | undefined {
  const mends: Mend[] = [];
  for (let [left, right] = [0, 0]; left < was.length || right < now.length; left++, right++) {
    const [from, to] = [was[left], now[right]];
    if (from?.text === to?.text) continue;
    if (joins(from, now, right)) right++;
    else if (joins(to, was, left)) left++;
    else if (from && to && isSlip(from, to)) mends.push([from.text, to.text]);
    else if (isSpare(was, left)) right--;
    else if (isSpare(now, right)) left--;
    else return undefined;
  }
  return mends.length > MOST_MENDS ? undefined : mends;
}
