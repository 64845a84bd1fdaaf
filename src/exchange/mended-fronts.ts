/** Pairs cards that have left a file with new ones that are the same card with its front mended. */
import { groupBy } from "../system/group.ts";
import type { Content } from "./incoming.ts";
import { mendsBetween, type Word, wordsOf } from "./typos.ts";

/** With more candidates than this for one answer, the file was rewritten rather than mended. */
const MOST_PAIRS = 250_000;

interface Candidate<T> {
  card: T;
  front: Word[];
}

/** A cloze's back repeats the text of its front, typo and all, after the answer. */
function answerOf({ front, back }: Content): string {
  return (front.includes("[") ? (back.split("\n\n")[0] ?? "") : back).normalize();
}

function isMendOf(was: Candidate<Content>, now: Candidate<Content>, vocabulary: Set<string>): boolean {
  const mends = mendsBetween(was.front, now.front);
  if (!mends || JSON.stringify(was.card.options) !== JSON.stringify(now.card.options)) return false;
  // A word that the file still uses is a word, not a typo, unless its letters were only out of order.
  const letters = (word: string): string => [...word].sort().join("");
  if (mends.some(([from, to]) => vocabulary.has(from) && letters(from) !== letters(to))) return false;
  const ofBack = was.card.back === now.card.back ? [] : mendsBetween(wordsOf(was.card.back), wordsOf(now.card.back));
  return ofBack?.every((mend) => mends.some((other) => other.join() === mend.join())) === true;
}

/** Each arrival that mends exactly one departure, which nothing else mends. `all` is every card of the file. */
export function mendedFronts<Old extends Content, New extends Content>(
  departures: Old[],
  arrivals: New[],
  all: Content[],
): [New, Old][] {
  if (departures.length === 0 || arrivals.length === 0) return [];
  const candidates = <T extends Content>(cards: T[]): Candidate<T>[] =>
    cards.map((card) => ({ card, front: wordsOf(card.front) }));
  const answers = groupBy(all, answerOf);
  const departed = groupBy(departures, answerOf);
  const vocabulary = new Set<string>();
  for (const { front } of all) for (const { text } of wordsOf(front)) vocabulary.add(text);
  return [...groupBy(arrivals, answerOf)].flatMap(([answer, arrived]) => {
    const left = departed.get(answer) ?? [];
    if (left.length === 0 || left.length * arrived.length > MOST_PAIRS) return [];
    const olds = candidates(left);
    // A lone word with an answer that others share, such as "noun", has nothing to show that it is the same card.
    const news = candidates(arrived).filter(({ front }) => front.length > 1 || answers.get(answer)?.length === 1);
    const pairs = news.flatMap((now) =>
      olds.filter((was) => isMendOf(was, now, vocabulary)).map((was) => ({ was, now })),
    );
    const [byOld, byNew] = [groupBy(pairs, ({ was }) => was), groupBy(pairs, ({ now }) => now)];
    return pairs
      .filter(({ was, now }) => byOld.get(was)?.length === 1 && byNew.get(now)?.length === 1)
      .map(({ was, now }): [New, Old] => [now.card, was.card]);
  });
}
