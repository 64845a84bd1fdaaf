import type { CardRef } from "../deck/catalog.ts";
import type { Card } from "../deck/schema.ts";
import { type Filter, type Learner, passesFilter } from "./status.ts";

export interface Listed {
  ref: CardRef;
  card: Card;
  /** All that a search looks in, in lower case. */
  text: string;
}

function ownText(card: Card): (string | undefined)[] {
  if (card.kind === "recall") return [card.front, card.back];
  if (card.kind === "choice") return [card.question, ...card.options.map(({ text }) => text)];
  return card.variants.flatMap(({ code, why }) => [code, why]);
}

export function listCards(refs: CardRef[]): Listed[] {
  return refs.map((ref) => {
    const card = ref.load();
    const text = [ref.deck, card.id, card.title, ...card.tags, card.explanation, ...ownText(card)].join("\n");
    return { ref, card, text: text.toLowerCase() };
  });
}

/** The cards that pass the filter and hold every word, in their text or in the learner's note. */
export function searchCards(
  cards: Listed[],
  words: string,
  filter: Filter | undefined,
  learner: Learner,
  day: number,
): Listed[] {
  const wanted = words.toLowerCase().split(/\s+/).filter(Boolean);
  return cards.filter(({ ref, text }) => {
    const state = learner.stateOf(ref.deck, ref.id);
    const holds = (word: string): boolean => text.includes(word) || Boolean(state.flag?.toLowerCase().includes(word));
    return wanted.every(holds) && (!filter || passesFilter(filter, ref, state, day));
  });
}

function openingOf(card: Card): string {
  if (card.kind === "recall") return card.front;
  if (card.kind === "choice") return card.question;
  return card.explanation.split(/(?<=\w\w[.:])\s/)[0] || card.id;
}

/** One line that names a card in a list. */
export function cardLabel(card: Card): string {
  return (card.title ?? openingOf(card).replace(/^`{3,}.*$/gm, "")).replace(/\s+/g, " ").trim();
}
