/**
 * A day's share of a plan. It is worked out from the cards as they stand and the days that are left, and nothing of it
 * is stored, so a missed day is spread over the rest.
 */
import type { Goal } from "../progress/settings.ts";
import type { CardState, Memory } from "../progress/state.ts";
import type { Forgetting } from "./schedule.ts";

/** A card that FSRS expects to be known this well on the day needs no last look. */
const AIM = 0.95;
/** A last look any earlier has faded by the day. */
const LONGEST_LAST_ROUND = 10;

export interface Share<Card> {
  /** How many more new cards to meet today. */
  fresh: number;
  /** Cards that are not due, and get their last look today. */
  early: Card[];
  /** The next day on which the plan asks for something. */
  nextDay?: number;
}

export type Standing = Pick<CardState, "memory" | "placement">;

/** A placement round skips a card, so that is no part of a day's new cards. */
export function wasMetOn({ memory, placement }: Standing, day: number): boolean {
  return memory?.firstDay === day && placement !== "known";
}

/** As if two thirds of the days left were to meet them all. So the pace eases as the reviews grow. */
export function newCardsFor(unseen: number, daysLeft: number): number {
  return Math.ceil(unseen / Math.max(1, Math.floor((2 * daysLeft) / 3)));
}

/** The day on which the last round of reviews begins. */
export function lastRoundOf({ from, by }: Goal): number {
  return by - Math.min(LONGEST_LAST_ROUND, Math.ceil((by - from) / 2));
}

export function needsLastLook(memory: Memory, { from, by }: Goal, recall: Forgetting): boolean {
  const { firstDay, lastDay, stability } = memory;
  return lastDay < from || lastDay === firstDay || recall(by - lastDay, stability) < AIM;
}

/** `cards` are one deck's, less those set aside. `waiting` says that a card comes today in any case. */
export function shareOf<Card extends Standing & { waiting: boolean }>(
  cards: Card[],
  goal: Goal,
  day: number,
  recall: Forgetting,
): Share<Card> {
  const [daysLeft, lastRound] = [goal.by - day, lastRoundOf(goal)];
  const owed: { card: Card; stability: number }[] = [];
  let [unseen, met, reviews] = [0, 0, 0];
  for (const card of cards) {
    const { memory } = card;
    if (!memory) unseen++;
    else if (memory.firstDay >= day) met += Number(wasMetOn(card, day));
    else if (card.waiting || memory.lastDay >= day) reviews++;
    else if (day >= lastRound && needsLastLook(memory, goal, recall)) owed.push({ card, stability: memory.stability });
  }
  const fresh = Math.max(0, newCardsFor(unseen + met, daysLeft) - met);
  const looks = Math.max(0, Math.ceil((owed.length + reviews) / daysLeft) - reviews);
  // The sturdiest go first, since they hold longest. The frailest are left for the last day.
  const early = owed
    .sort((a, b) => b.stability - a.stability)
    .slice(0, looks)
    .map(({ card }) => card);
  const nextDay = unseen > fresh ? day + 1 : Math.max(day + 1, lastRound);
  return { fresh, early, nextDay: nextDay < goal.by ? nextDay : undefined };
}
