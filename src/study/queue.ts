import type { CardRef, OpenDeck } from "../deck/catalog.ts";
import type { Goal } from "../progress/settings.ts";
import type { Memory } from "../progress/state.ts";
import { groupBy } from "../system/group.ts";
import { interleave } from "./mix.ts";
import { shareOf, wasMetOn } from "./pace.ts";
import { forgettingOf } from "./schedule.ts";
import { type Learner, statusOf } from "./status.ts";

export interface Plan {
  /** What is most likely forgotten comes first. */
  due: CardRef[];
  /** The easiest come first, with the areas mixed. */
  fresh: CardRef[];
  /** Due cards that the daily limit keeps for later. */
  heldBack: number;
  /** New cards that wait for a later day. */
  unseen: number;
  /** The first later day with something to do. */
  nextDay?: number;
}

interface Ranked {
  card: CardRef;
  decay: number;
}

/** One deck's plan keeps the ranks of its due cards, so that joining it with others looks none of them up again. */
export interface DeckPlan extends Plan {
  ranked: Ranked[];
}

export type Cards = Pick<OpenDeck, "cards"> & Partial<Pick<OpenDeck, "keys">>;

/** Cards with any of the tags and any of the levels. A list that is empty asks for nothing. */
export interface Wanted {
  tags?: string[];
  levels?: number[];
}

export function waitingCount({ due, fresh }: Plan): number {
  return due.length + fresh.length;
}

export function isWanted(card: CardRef, { tags, levels }: Wanted): boolean {
  if (levels?.length && !levels.includes(card.level)) return false;
  return !tags?.length || card.tags.some((tag) => tags.includes(tag));
}

export function newCardOrder(cards: CardRef[], limit: number): CardRef[] {
  const order: CardRef[] = [];
  if (limit <= 0) return order;
  for (const [, level] of [...groupBy(cards, ({ level }) => level)].sort(([a], [b]) => a - b)) {
    if (order.length === limit) break;
    const areas = groupBy(level, ({ tags }) => tags.join()).values();
    for (const card of interleave(areas, limit - order.length)) order.push(card);
  }
  return order;
}

/** FSRS's chance of recall falls as this grows. */
function decayOf(memory: Memory | undefined, day: number): number {
  return memory ? Math.max(0, day - memory.lastDay) / memory.stability : 0;
}

function cardsOf(ranked: Ranked[]): CardRef[] {
  return ranked.map(({ card }) => card);
}

function byDecay(ranked: Ranked[]): Ranked[] {
  return ranked.sort((a, b) => b.decay - a.decay);
}

/** Of thousands of due cards only a day's worth is wanted, so those are picked out before any are sorted. */
function mostDecayed(cards: CardRef[], decays: number[], limit: number): Ranked[] {
  if (limit <= 0) return [];
  const least = limit < decays.length ? (new Float64Array(decays).sort().at(-limit) as number) : 0;
  const ranked: Ranked[] = [];
  for (let index = 0; index < decays.length; index++) {
    const decay = decays[index] as number;
    if (decay >= least) ranked.push({ card: cards[index] as CardRef, decay });
  }
  return byDecay(ranked).slice(0, limit);
}

/** The least likely to be recalled on `day` come first. */
function byRecall(cards: CardRef[], learner: Learner, day: number, limit = cards.length): Ranked[] {
  const decays = cards.map(({ deck, id }) => decayOf(learner.stateOf(deck, id).memory, day));
  return mostDecayed(cards, decays, limit);
}

function earliest(days: (number | undefined)[]): number | undefined {
  const day = Math.min(...days.filter((candidate) => candidate !== undefined));
  return Number.isFinite(day) ? day : undefined;
}

/** One deck's wanted cards by what the day asks of them, and what was done today among all its cards. */
interface Sorted {
  learning: Ranked[];
  due: CardRef[];
  /** Of each that is due. */
  decays: number[];
  new: CardRef[];
  met: number;
  reviewed: number;
  nextDay: number;
}

function sortCard(sorted: Sorted, card: CardRef, wanted: Wanted, learner: Learner, day: number): void {
  const state = learner.stateOf(card.deck, card.id);
  const { memory } = state;
  if (memory?.firstDay === day) sorted.met += Number(wasMetOn(state, day));
  else if (memory?.lastDay === day) sorted.reviewed++;
  if (!isWanted(card, wanted)) return;
  const status = statusOf(card, state, day);
  if (status === "learned" || status === "buried") {
    sorted.nextDay = Math.min(sorted.nextDay, Math.max(memory?.dueDay ?? 0, day + 1));
  } else if (status === "learning") sorted.learning.push({ card, decay: decayOf(memory, day) });
  else if (status !== "suspended") sorted[status].push(card);
  if (status === "due") sorted.decays.push(decayOf(memory, day));
}

/** A routine card from an earlier day goes where `sortCard` would put it, without its state being unpacked. */
function sortDeck({ cards, keys }: Cards, wanted: Wanted, learner: Learner, day: number): Sorted {
  const nextDay = Number.POSITIVE_INFINITY;
  const sorted: Sorted = { learning: [], due: [], decays: [], new: [], met: 0, reviewed: 0, nextDay };
  const routine = keys && cards[0] && learner.routineOf?.(cards[0].deck, keys);
  const wantsAll = !wanted.tags?.length && !wanted.levels?.length;
  for (let index = 0; index < cards.length; index++) {
    const card = cards[index] as CardRef;
    const stability = routine?.stability[index];
    const daysSince = day - (routine?.lastDay[index] ?? day);
    if (!stability || daysSince <= 0) sortCard(sorted, card, wanted, learner, day);
    else if (wantsAll || isWanted(card, wanted)) {
      const dueDay = routine.dueDay[index] as number;
      if (routine.isLearning[index] === 1) sorted.learning.push({ card, decay: daysSince / stability });
      else if (dueDay <= day) {
        sorted.due.push(card);
        sorted.decays.push(daysSince / stability);
      } else if (dueDay < sorted.nextDay) sorted.nextDay = dueDay;
    }
  }
  return sorted;
}

function withinLimits(sorted: Sorted, { settings }: Learner, day: number): DeckPlan {
  const { "new-per-day": newPerDay, "reviews-per-day": reviewsPerDay } = settings;
  const due = mostDecayed(sorted.due, sorted.decays, reviewsPerDay - sorted.reviewed);
  const fresh = newCardOrder(sorted.new, newPerDay - sorted.met);
  const [heldBack, unseen] = [sorted.due.length - due.length, sorted.new.length - fresh.length];
  const goesOn = (heldBack > 0 && reviewsPerDay > 0) || (unseen > 0 && newPerDay > 0);
  const nextDay = goesOn ? day + 1 : earliest([sorted.nextDay]);
  const ranked = sorted.learning.concat(due);
  return { due: cardsOf(ranked), ranked, fresh, heldBack, unseen, nextDay };
}

/** Under a plan, its pace takes the place of the daily limits. */
function atPace(deck: Cards, wanted: Wanted, learner: Learner, day: number, goal: Goal): DeckPlan {
  const sorted = sortDeck(deck, wanted, learner, day);
  const standings = deck.cards.flatMap((ref) => {
    const state = learner.stateOf(ref.deck, ref.id);
    const status = statusOf(ref, state, day);
    if (status === "suspended" || status === "buried") return [];
    return { ref, memory: state.memory, placement: state.placement, waiting: status !== "learned" };
  });
  const share = shareOf(standings, goal, day, forgettingOf(learner.settings));
  const early = share.early.map(({ ref }) => ref).filter((ref) => isWanted(ref, wanted));
  const fresh = newCardOrder(sorted.new, share.fresh);
  const ranked = [...sorted.learning, ...byRecall([...sorted.due, ...early], learner, day)];
  return {
    due: cardsOf(ranked),
    ranked,
    fresh,
    heldBack: 0,
    unseen: sorted.new.length - fresh.length,
    nextDay: earliest([sorted.nextDay, share.nextDay]),
  };
}

/** One deck's work for the day. The daily limits and a plan's pace count its cards of every tag. */
export function planDeck(deck: Cards, learner: Learner, day: number, wanted: Wanted = {}): DeckPlan {
  const goal = learner.settings.plan;
  if (goal && day < goal.by && goal.decks.includes(deck.cards[0]?.deck ?? ""))
    return atPace(deck, wanted, learner, day, goal);
  return withinLimits(sortDeck(deck, wanted, learner, day), learner, day);
}

export function joinPlans(plans: DeckPlan[]): Plan {
  return {
    due: cardsOf(byDecay(([] as Ranked[]).concat(...plans.map(({ ranked }) => ranked)))),
    fresh: interleave(plans.map(({ fresh }) => fresh)),
    heldBack: plans.reduce((sum, { heldBack }) => sum + heldBack, 0),
    unseen: plans.reduce((sum, { unseen }) => sum + unseen, 0),
    nextDay: earliest(plans.map(({ nextDay }) => nextDay)),
  };
}

/** The day's work in these decks. */
export function planDay(decks: Cards[], learner: Learner, day: number, wanted: Wanted = {}): Plan {
  return joinPlans(decks.map((deck) => planDeck(deck, learner, day, wanted)));
}

/** Today every card just reviewed is certain, so weakness is the chance of recall a week on. Unseen cards follow. */
export function weakestFirst(cards: CardRef[], learner: Learner, day: number, limit = cards.length): CardRef[] {
  const usable = cards.filter(({ deck, id }) => !learner.stateOf(deck, id).suspended);
  const seen = groupBy(usable, ({ deck, id }) => learner.stateOf(deck, id).memory !== undefined);
  const weakest = cardsOf(byRecall(seen.get(true) ?? [], learner, day + 7, limit));
  return [...weakest, ...newCardOrder(seen.get(false) ?? [], limit - weakest.length)];
}
