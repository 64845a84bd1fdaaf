/** How a plan stands, and what following it would bring. */
import type { CardRef } from "../deck/catalog.ts";
import { wasFirstRight } from "../progress/history.ts";
import type { Goal } from "../progress/settings.ts";
import type { CardState, Memory } from "../progress/state.ts";
import { MINUTE } from "../system/days.ts";
import { lastRoundOf, needsLastLook, newCardsFor, type Standing, shareOf, wasMetOn } from "./pace.ts";
import { goalOn } from "./picked.ts";
import { planDay, waitingCount } from "./queue.ts";
import { expectedMemory, type Forgetting, forgettingOf } from "./schedule.ts";
import { type Learner, statusOf } from "./status.ts";

export interface Readiness {
  goal: Goal;
  daysLeft: number;
  /** Less those suspended. */
  cards: number;
  seen: number;
  /** What is still waiting today. */
  due: number;
  fresh: number;
  /** False while work is waiting after a day whose share was not done. */
  onTrack: boolean;
  /** The mean over the days that are left. */
  minutesPerDay: number;
  /** The mean chance of recall on the day, if the plan is followed, and if nothing more is done. */
  recall: number;
  recallWithoutStudy: number;
}

/** Of a larger plan, the forecast follows an even sample. */
const MOST_FOLLOWED = 250;
/** Until the learner's own answers outweigh these guesses. */
const GUESS = { weight: 10, answerMs: 30_000, firstRight: 0.6 };
/** A review records the time to its answer, and not the time spent on the explanation. */
const READING_MS = 15_000;

function meanWithGuess(values: number[], guess: number): number {
  return values.reduce((sum, value) => sum + value, guess * GUESS.weight) / (values.length + GUESS.weight);
}

function recallSum(cards: Standing[], day: number, recall: Forgetting): number {
  return cards.reduce((sum, { memory }) => sum + (memory ? recall(day - memory.lastDay, memory.stability) : 0), 0);
}

/** Plays one deck's plan to its day. Each time that the chances of failing add up to one, an answer is wrong. */
function follow(
  states: Standing[],
  goal: Goal,
  { settings }: Learner,
  today: number,
  firstRight: number,
): { answers: number; recalled: number } {
  const recall = forgettingOf(settings);
  const cards = states.map(({ memory, placement }) => ({ memory, placement, waiting: false }));
  let [answers, doubt] = [0, 0.5];
  for (let day = today; day < goal.by; day++) {
    for (const card of cards) card.waiting = card.memory !== undefined && card.memory.dueDay <= day;
    const { fresh, early } = shareOf(cards, goal, day, recall);
    const unseen = fresh > 0 ? cards.filter(({ memory }) => !memory).slice(0, fresh) : [];
    for (const card of [...cards.filter(({ waiting }) => waiting), ...early, ...unseen]) {
      const { memory } = card;
      doubt += 1 - (memory ? recall(day - memory.lastDay, memory.stability) : firstRight);
      const right = doubt < 1;
      if (!right) doubt--;
      answers += right ? 1 : 2;
      card.memory = expectedMemory(memory, day, right, settings);
    }
  }
  return { answers, recalled: recallSum(cards, goal.by, recall) };
}

function missedYesterday(states: Standing[], goal: Goal, today: number, recall: Forgetting): boolean {
  const yesterday = today - 1;
  if (yesterday < goal.from) return false;
  const memories = states.flatMap(({ memory }) => memory ?? []);
  const met = states.filter((state) => wasMetOn(state, yesterday)).length;
  const unseen = states.filter((state) => !state.memory || wasMetOn(state, today)).length;
  const isOwed = (memory: Memory): boolean => memory.lastDay < yesterday && needsLastLook(memory, goal, recall);
  const wasIdle = memories.every(({ lastDay }) => lastDay !== yesterday);
  return (
    met < newCardsFor(unseen + met, goal.by - yesterday) ||
    memories.some(({ dueDay }) => dueDay < today) ||
    (yesterday >= lastRoundOf(goal) && wasIdle && memories.some(isOwed))
  );
}

/** Undefined with no plan, or none of its decks among these. */
export function readinessOf(all: { cards: CardRef[] }[], learner: Learner, today: number): Readiness | undefined {
  const goal = goalOn(learner.settings, today);
  const decks = all.filter(({ cards }) => goal?.decks.includes(cards[0]?.deck ?? ""));
  if (!goal || decks.length === 0) return undefined;
  const statesOf = (cards: CardRef[]): CardState[] =>
    cards.flatMap((card) => {
      const state = learner.stateOf(card.deck, card.id);
      return statusOf(card, state, today) === "suspended" ? [] : state;
    });
  const byDeck = decks.map(({ cards }) => statesOf(cards));
  const states = byDeck.flat();
  const firsts = states.flatMap(({ history, placement }) => (history && placement !== "known" ? history : []));
  const firstRight = meanWithGuess(firsts.map(wasFirstRight).map(Number), GUESS.firstRight);
  const durations = states.flatMap(({ memory }) => memory?.durationMs ?? []);
  const stride = Math.ceil(states.length / MOST_FOLLOWED);
  let [answers, recalled] = [0, 0];
  for (const own of byDeck.filter(({ length }) => length > 0)) {
    const sample = own.filter((_, index) => index % stride === 0);
    const followed = follow(sample, goal, learner, today, firstRight);
    answers += (followed.answers * own.length) / sample.length;
    recalled += (followed.recalled * own.length) / sample.length;
  }
  const recall = forgettingOf(learner.settings);
  const plan = planDay(decks, learner, today);
  const daysLeft = goal.by - today;
  const minutes = (answers * (meanWithGuess(durations, GUESS.answerMs) + READING_MS)) / MINUTE;
  return {
    goal,
    daysLeft,
    cards: states.length,
    seen: states.filter(({ memory }) => memory).length,
    due: plan.due.length,
    fresh: plan.fresh.length,
    onTrack: waitingCount(plan) === 0 || !byDeck.some((own) => missedYesterday(own, goal, today, recall)),
    // A day whose work is done would only water the figure down.
    minutesPerDay: Math.ceil(minutes / Math.max(1, daysLeft - Number(waitingCount(plan) === 0))),
    recall: recalled / Math.max(1, states.length),
    recallWithoutStudy: recallSum(states, goal.by, recall) / Math.max(1, states.length),
  };
}
