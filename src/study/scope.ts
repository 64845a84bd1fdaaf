import type { CardRef, OpenDeck } from "../deck/catalog.ts";
import { today } from "../system/days.ts";
import { groupBy } from "../system/group.ts";
import { interleave } from "./mix.ts";
import { isWanted, type Plan, planDay, weakestFirst } from "./queue.ts";
import type { Learner } from "./status.ts";

/** The cards that a command was pointed at: those of these decks with any of these tags, or all if there is none. */
export interface Scope {
  decks: { cards: CardRef[] }[];
  tags?: string[];
}

/** How many cards are offered when nothing is due. */
const PRACTICE_CARDS = 10;

export function cardsIn({ decks, tags = [] }: Scope): CardRef[] {
  return decks.flatMap((deck) => deck.cards).filter((card) => isWanted(card, tags));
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
  return [...due, ...withSiblingsApart(fresh)];
}

/** The clozes of one text give each other away, so the second of each waits for the first of all the others. */
function withSiblingsApart(cards: CardRef[]): CardRef[] {
  const noteOf = (ref: CardRef): unknown =>
    ref.kind === "recall" ? JSON.stringify([ref.deck, ref.load().source]) : ref;
  return interleave(groupBy(cards, noteOf).values());
}

export function practiceCards(scope: Scope, learner: Learner, now: number, limit = PRACTICE_CARDS): CardRef[] {
  return weakestFirst(cardsIn(scope), learner, learnerDay(learner, now)).slice(0, limit);
}

/** The decks that the learner has installed or studied, and so came for. */
export function ownDecks(decks: OpenDeck[], learner: Learner): OpenDeck[] {
  const isStudied = ({ deck, id }: CardRef): boolean => learner.stateOf(deck, id).memory !== undefined;
  return decks.filter(({ place, cards }) => place === "installed" || cards.some(isStudied));
}

/** The decks in the daily review. Until some are picked, a newcomer who has added one is spared the built-in ones. */
export function pickedDecks(decks: OpenDeck[], learner: Learner): OpenDeck[] {
  const { paused } = learner.settings;
  if (paused) return decks.filter(({ name }) => !paused.includes(name));
  return decks.some(({ place }) => place === "installed") ? ownDecks(decks, learner) : decks;
}
