import {
  computeDecayFactor,
  createEmptyCard,
  default_w,
  type FSRS,
  type Card as FsrsCard,
  fsrs,
  GenSeedStrategyWithCardId,
  State,
  StrategyMode,
} from "ts-fsrs";
import type { Rating } from "../deck/review.ts";
import type { TunedEvent, Tuning } from "../progress/events.ts";
import { withReview } from "../progress/history.ts";
import type { CardState, Memory } from "../progress/state.ts";
import { DAY, dayOf, MINUTE } from "../system/days.ts";
import { withSeen } from "./rotation.ts";

export const RATING_NAMES: Record<Rating, string> = { 1: "Again", 2: "Hard", 3: "Good", 4: "Easy" };
export const RATINGS: Rating[] = [1, 2, 3, 4];

const STATES = { learning: State.Learning, review: State.Review, relearning: State.Relearning };
const MOST_VARIANTS = 9999;
const schedulers = new Map<string, FSRS>();

export interface Review {
  card: string;
  at: number;
  shift: number;
  rating: Rating;
  tuning: Tuning;
}

/** One short step: a failed card returns in the same session, and a card answered right is done for the day. */
function schedulerFor({ retention, weights }: Tuning): FSRS {
  const key = `${retention} ${weights}`;
  const scheduler =
    schedulers.get(key) ??
    fsrs({
      request_retention: retention,
      w: weights ?? default_w,
      enable_fuzz: true,
      learning_steps: ["1m"],
      relearning_steps: ["1m"],
    }).useStrategy(StrategyMode.SEED, GenSeedStrategyWithCardId("id"));
  schedulers.set(key, scheduler);
  return scheduler;
}

/** ts-fsrs counts days by UTC dates, so it is given times shifted to make those the learner's days. */
export function nextMemory(memory: Memory | undefined, review: Review): { memory: Memory; intervalMs: number } {
  const now = review.at + review.shift * MINUTE;
  const day = dayOf(review);
  const before: FsrsCard & { id: string } = { ...createEmptyCard(now), id: review.card };
  if (memory) {
    const { stability, difficulty, reps, lapses } = memory;
    // After travel or a clock set back, the last review can lie ahead.
    const last_review = new Date(Math.min(memory.lastDay, day) * DAY);
    Object.assign(before, { stability, difficulty, reps, lapses, last_review, state: STATES[memory.phase] });
  }
  const { card } = schedulerFor(review.tuning).next(before, now, review.rating);
  return {
    intervalMs: card.due.getTime() - now,
    memory: {
      phase: card.state === State.Review ? "review" : card.state === State.Relearning ? "relearning" : "learning",
      stability: card.stability,
      difficulty: card.difficulty,
      reps: card.reps,
      lapses: card.lapses,
      firstDay: Math.min(memory?.firstDay ?? day, day),
      lastDay: day,
      dueDay: card.state === State.Review ? day + card.scheduled_days : day,
    },
  };
}

/** The chance of recall some days after a review. */
export type Forgetting = (days: number, stability: number) => number;

/** ts-fsrs's own curve works its constants out again at every call, which a forecast can't afford. */
export function forgettingOf({ weights = [...default_w] }: Pick<Tuning, "weights">): Forgetting {
  const { decay, factor } = computeDecayFactor(weights);
  return (days, stability) => (1 + (factor * Math.max(0, days)) / stability) ** decay;
}

/** For a forecast: a card's memory after a day on which it was right, or wrong and then right. There is no fuzz. */
export function expectedMemory(before: Memory | undefined, day: number, right: boolean, tuning: Tuning): Memory {
  const scheduler = schedulerFor(tuning);
  const first = scheduler.next_state(before ?? null, Math.max(0, day - (before?.lastDay ?? day)), right ? 3 : 1);
  const { stability, difficulty } = right ? first : scheduler.next_state(first, 0, 3);
  const dueDay = day + Math.max(1, Math.round(stability * scheduler.interval_modifier));
  const { firstDay = day, reps = 0, lapses = 0 } = before ?? {};
  return { phase: "review", stability, difficulty, reps, lapses, firstDay, lastDay: day, dueDay };
}

/** A journal may hold any number, but a store has room only for those that make sense. */
function within(value: number | undefined, most: number): number | undefined {
  return value !== undefined && value >= 0 && value <= most ? Math.round(value) : undefined;
}

/** What an event does to a card. */
export function applyEvent(state: CardState, event: TunedEvent): CardState {
  switch (event.type) {
    case "review": {
      const { memory: before, placement } = state;
      const { answerKey, placedWith, rating } = event;
      const variant = within(event.variant, MOST_VARIANTS);
      const seen = withSeen(before, answerKey, [variant, within(placedWith, MOST_VARIANTS)]);
      const durationMs = within(event.durationMs, DAY);
      return {
        ...state,
        memory: { ...nextMemory(before, event).memory, variant, answerKey, seen, durationMs },
        history: withReview(state.history, dayOf(event) - (before?.lastDay ?? 0), rating),
        placement: placedWith === undefined ? placement : "known",
        // A miss keeps coming, even from a paused deck, until it is answered right.
        summoned: rating === 1 ? state.summoned : undefined,
      };
    }
    case "suspend":
      return { ...state, suspended: event.on || undefined, summoned: event.on ? undefined : state.summoned };
    case "bury":
      return event.missedPlacement ? { ...state, placement: "missed" } : { ...state, buriedUntil: event.untilDay };
    case "flag":
      return {
        ...state,
        flag: event.note ?? undefined,
        flaggedVariant: event.note === null ? undefined : event.variantId,
      };
    case "summon":
      return { ...state, summoned: true, buriedUntil: undefined };
    case "set":
      return { value: event.value };
    case "undo":
      return state;
  }
}
