import type { CardRef, OpenDeck } from "../deck/catalog.ts";
import type { Progress } from "../progress/progress.ts";
import { today } from "../system/days.ts";
import { groupBy } from "../system/group.ts";
import { interleave } from "./mix.ts";
import { dailyDecks, type Named } from "./picked.ts";
import { type Cards, isWanted, newCardOrder, type Plan, planDay, type Wanted, weakestFirst } from "./queue.ts";
import { type Learner, statusOf } from "./status.ts";
import { tagsOrUntagged } from "./tally.ts";

/** The cards that a command was pointed at: the wanted ones of these decks. */
export interface Scope extends Wanted {
  decks: (Cards & Partial<Pick<OpenDeck, "name" | "place">>)[];
  /** A quiz's misses in other decks, which come all the same. */
  misses?: CardRef[];
}

/** How many cards are offered when the day's are done, for practice or as more new ones. */
export const EXTRA_CARDS = 10;

export function cardsIn(scope: Scope): CardRef[] {
  return scope.decks.flatMap((deck) => deck.cards.filter((card) => isWanted(card, scope)));
}

export function learnerDay({ settings }: Learner, now: number): number {
  return today(now, settings.rollover);
}

/** The decks of these cards that the daily review leaves out, so that what was learned would never come back. */
export function decksLeftOut(scope: Scope, cards: CardRef[], progress: Progress, now: number): Named[] {
  const studied = scope.decks.flatMap(({ name, place }) =>
    name && place && place !== "file" && cards.some(({ deck }) => deck === name) ? { name, place } : [],
  );
  const daily = dailyDecks(studied, progress, learnerDay(progress, now));
  return studied.filter((deck) => !daily.includes(deck));
}

/** The misses that a quiz put in today's review, in these decks. */
export function missesIn(decks: OpenDeck[], progress: Progress): CardRef[] {
  return decks.flatMap(({ name, cards }) => {
    const summoned = progress.summonedIn(name);
    return summoned.length > 0 ? cards.filter(({ id }) => summoned.includes(id)) : [];
  });
}

/** The day's work, with those of the scope's misses that are still to be answered right. */
export function withMisses(plan: Plan, scope: Scope, learner: Learner, day: number): Plan {
  const isWaiting = (card: CardRef): boolean =>
    isWanted(card, scope) && statusOf(card, learner.stateOf(card.deck, card.id), day) === "learning";
  return { ...plan, due: [...plan.due, ...(scope.misses ?? []).filter(isWaiting)] };
}

export function planFor(scope: Scope, learner: Learner, now: number): Plan {
  const day = learnerDay(learner, now);
  return withMisses(planDay(scope.decks, learner, day, scope), scope, learner, day);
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

/** The cards never met that could come today, in the order in which they would. */
export function unseenCards(scope: Scope, learner: Learner, now: number, limit = Number.POSITIVE_INFINITY): CardRef[] {
  const day = learnerDay(learner, now);
  const unseen = cardsIn(scope).filter((card) => statusOf(card, learner.stateOf(card.deck, card.id), day) === "new");
  const decks = [...groupBy(unseen, ({ deck }) => deck).values()].map((cards) => newCardOrder(cards, limit));
  return interleave(decks, limit);
}

/** More new cards, beyond the day's. */
export function moreCards(scope: Scope, learner: Learner, now: number): CardRef[] {
  return withSiblingsApart(unseenCards(scope, learner, now, EXTRA_CARDS));
}

export function practiceCards(scope: Scope, learner: Learner, now: number, limit = EXTRA_CARDS): CardRef[] {
  return weakestFirst(cardsIn(scope), learner, learnerDay(learner, now), limit);
}

/** The weakest cards of each of these tags in turn. */
export function drillCards(scope: Scope, tags: string[], learner: Learner, now: number): CardRef[] {
  const cards = cardsIn(scope);
  const byTag = tags.map((tag) => {
    const own = cards.filter((card) => tagsOrUntagged(card.tags).includes(tag));
    return weakestFirst(own, learner, learnerDay(learner, now), EXTRA_CARDS);
  });
  return [...new Set(interleave(byTag))].slice(0, EXTRA_CARDS);
}
