import {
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
import type { CardState, Memory } from "../progress/state.ts";
import { DAY, dayOf, MINUTE } from "../system/days.ts";

export const RATING_NAMES: Record<Rating, string> = { 1: "Again", 2: "Hard", 3: "Good", 4: "Easy" };
export const RATINGS: Rating[] = [1, 2, 3, 4];

const STATES = { learning: State.Learning, review: State.Review, relearning: State.Relearning };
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

/** What an event does to a card. */
export function applyEvent(state: CardState, event: TunedEvent): CardState {
  switch (event.type) {
    case "review": {
      const { variant, answerKey } = event;
      const memory = { ...nextMemory(state.memory, event).memory, variant, answerKey };
      return { ...state, memory, summoned: undefined };
    }
    case "suspend":
      return { ...state, suspended: event.on || undefined };
    case "bury":
      return { ...state, buriedUntil: event.untilDay };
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
