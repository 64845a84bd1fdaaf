import { changedVariant } from "../deck/answer-key.ts";
import type { CardKeys } from "../deck/card-keys.ts";
import type { CardRef } from "../deck/catalog.ts";
import type { Settings } from "../progress/settings.ts";
import type { CardState, Routine } from "../progress/state.ts";

/** What the rules need to know of the learner. */
export interface Learner {
  settings: Settings;
  stateOf(deck: string, card: string): CardState;
  /** A shortcut past `stateOf` for most cards of a deck. */
  routineOf?(deck: string, keys: CardKeys): Routine;
}

export type Status = "new" | "due" | "learning" | "learned" | "suspended" | "buried";

const LEECH_LAPSES = 6;
/** A review this many days ahead was made under a wrong clock, and its due day means nothing. */
const CLOCK_ERROR_DAYS = 7;

export function hasChangedAnswer(card: CardRef, { memory }: CardState): boolean {
  return changedVariant(memory?.answerKey, card.answerKey) !== undefined;
}

/** A card that keeps being forgotten after it was learned. */
export function isLeech({ memory }: CardState): boolean {
  return (memory?.lapses ?? 0) >= LEECH_LAPSES;
}

/** "learning" cards come today whatever the limits: failed ones, a quiz's misses, and those with a new answer. */
export function statusOf(card: CardRef, state: CardState, day: number): Status {
  const { memory, buriedUntil = 0 } = state;
  if (state.suspended && !state.summoned) return "suspended";
  if (buriedUntil > day && buriedUntil <= day + CLOCK_ERROR_DAYS) return "buried";
  if (state.summoned) return "learning";
  if (!memory) return "new";
  if (memory.phase !== "review" || hasChangedAnswer(card, state)) return "learning";
  return memory.dueDay <= day || memory.lastDay > day + CLOCK_ERROR_DAYS ? "due" : "learned";
}

export const FILTERS = ["new", "due", "learning", "learned", "suspended", "flagged", "leech"] as const;
export type Filter = (typeof FILTERS)[number];

export function passesFilter(filter: Filter, card: CardRef, state: CardState, day: number): boolean {
  if (filter === "flagged") return state.flag !== undefined;
  if (filter === "leech") return isLeech(state);
  const status = statusOf(card, state, day);
  return status === filter || (filter === "due" && status === "learning");
}
