import type { CardRef } from "../deck/catalog.ts";
import { groupBy } from "../system/group.ts";
import { interleave } from "./mix.ts";
import { type Learner, statusOf } from "./status.ts";

export interface Plan {
  /** What is most likely forgotten comes first. */
  due: CardRef[];
  /** The easiest come first, with the areas mixed. */
  fresh: CardRef[];
  /** Due cards that the daily limit keeps for later. */
  heldBack: number;
  /** The first later day with something to do. */
  nextDay?: number;
}

export function waitingCount({ due, fresh }: Plan): number {
  return due.length + fresh.length;
}

/** With no tags asked for, every card is wanted. */
export function isWanted(card: CardRef, tags: string[]): boolean {
  return tags.length === 0 || card.tags.some((tag) => tags.includes(tag));
}

function newCardOrder(cards: CardRef[], limit: number): CardRef[] {
  return [...groupBy(cards, ({ level }) => level)]
    .sort(([a], [b]) => a - b)
    .flatMap(([, level]) => interleave(groupBy(level, ({ tags }) => tags.join()).values(), limit))
    .slice(0, limit);
}

/** The least likely to be recalled on `day` come first. FSRS's chance of recall falls as days over stability grows. */
function byRecall(cards: CardRef[], learner: Learner, day: number): CardRef[] {
  const ranked = cards.map((card) => {
    const { memory } = learner.stateOf(card.deck, card.id);
    return { card, decay: memory ? Math.max(0, day - memory.lastDay) / memory.stability : 0 };
  });
  return ranked.sort((a, b) => b.decay - a.decay).map(({ card }) => card);
}

function planDeck(cards: CardRef[], tags: string[], learner: Learner, day: number): Plan {
  const { "new-per-day": newPerDay, "reviews-per-day": reviewsPerDay } = learner.settings;
  const waiting = { learning: [] as CardRef[], due: [] as CardRef[], new: [] as CardRef[] };
  let [newLeft, reviewsLeft, nextDay] = [newPerDay, reviewsPerDay, Number.POSITIVE_INFINITY];
  for (const card of cards) {
    const state = learner.stateOf(card.deck, card.id);
    if (state.memory?.firstDay === day) newLeft--;
    else if (state.memory?.lastDay === day) reviewsLeft--;
    if (!isWanted(card, tags)) continue;
    const status = statusOf(card, state, day);
    if (status === "learned" || status === "buried") {
      nextDay = Math.min(nextDay, Math.max(state.memory?.dueDay ?? 0, day + 1));
    } else if (status !== "suspended") waiting[status].push(card);
  }
  const due = byRecall(waiting.due, learner, day).slice(0, Math.max(0, reviewsLeft));
  const fresh = newCardOrder(waiting.new, Math.max(0, newLeft));
  const heldBack = waiting.due.length - due.length;
  if ((heldBack > 0 && reviewsPerDay > 0) || (waiting.new.length > fresh.length && newPerDay > 0)) nextDay = day + 1;
  return {
    due: [...waiting.learning, ...due],
    fresh,
    heldBack,
    nextDay: Number.isFinite(nextDay) ? nextDay : undefined,
  };
}

/** The day's work in these decks. The daily limits hold for each deck, and count its cards of every tag. */
export function planDay(decks: { cards: CardRef[] }[], learner: Learner, day: number, tags: string[] = []): Plan {
  const plans = decks.map(({ cards }) => planDeck(cards, tags, learner, day));
  const nextDays = plans.flatMap(({ nextDay }) => nextDay ?? []);
  const due = plans.flatMap((plan) => plan.due);
  return {
    due: byRecall(due, learner, day),
    fresh: interleave(plans.map(({ fresh }) => fresh)),
    heldBack: plans.reduce((sum, { heldBack }) => sum + heldBack, 0),
    nextDay: nextDays.length > 0 ? Math.min(...nextDays) : undefined,
  };
}

/** Today every card just reviewed is certain, so weakness is the chance of recall a week on. Unseen cards follow. */
export function weakestFirst(cards: CardRef[], learner: Learner, day: number): CardRef[] {
  const usable = cards.filter(({ deck, id }) => !learner.stateOf(deck, id).suspended);
  const seen = groupBy(usable, ({ deck, id }) => learner.stateOf(deck, id).memory !== undefined);
  return [...byRecall(seen.get(true) ?? [], learner, day + 7), ...newCardOrder(seen.get(false) ?? [], usable.length)];
}
