import type { CardRef } from "../deck/catalog.ts";
import { today } from "../system/days.ts";
import { type Plan, planDay, weakestFirst } from "./queue.ts";
import type { Learner } from "./status.ts";

/** The cards that a command was pointed at: those of these decks with any of these tags, or all if there is none. */
export interface Scope {
  decks: { cards: CardRef[] }[];
  tags?: string[];
}

/** How many cards are offered when nothing is due. */
const PRACTICE_CARDS = 10;

export function cardsIn({ decks, tags = [] }: Scope): CardRef[] {
  const cards = decks.flatMap((deck) => deck.cards);
  return tags.length > 0 ? cards.filter((card) => card.tags.some((tag) => tags.includes(tag))) : cards;
}

export function learnerDay({ settings }: Learner, now: number): number {
  return today(now, settings.rollover);
}

export function planFor({ decks, tags }: Scope, learner: Learner, now: number): Plan {
  return planDay(decks, learner, learnerDay(learner, now), tags);
}

/** Today's review, in order. */
export function reviewCards(scope: Scope, learner: Learner, now: number): CardRef[] {
  const { due, fresh } = planFor(scope, learner, now);
  return [...due, ...fresh];
}

export function practiceCards(scope: Scope, learner: Learner, now: number, limit = PRACTICE_CARDS): CardRef[] {
  return weakestFirst(cardsIn(scope), learner, learnerDay(learner, now)).slice(0, limit);
}

/** The decks that are in the daily review. */
export function pickedDecks<Deck extends { name: string }>(decks: Deck[], { settings }: Learner): Deck[] {
  return decks.filter(({ name }) => !settings.paused?.includes(name));
}
