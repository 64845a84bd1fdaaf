import type { CardRef, OpenDeck } from "../deck/catalog.ts";
import { eachReview } from "../progress/history.ts";
import type { Progress } from "../progress/progress.ts";
import type { CardState } from "../progress/state.ts";
import { dateOf } from "../system/days.ts";
import { dailyDecks, needsJoining } from "./picked.ts";
import { type PastQuiz, pastQuizzes } from "./quiz-history.ts";
import { cardsIn } from "./scope.ts";
import { isLeech, type Learner, statusOf } from "./status.ts";
import { type Score, tagsOrUntagged, weakestTags } from "./tally.ts";

/** Its score counts reviews and quiz answers. */
export interface TagMastery extends Score {
  tag: string;
  cards: number;
  seen: number;
  /** From 0 to 1: how near its cards are, on average, to staying known for three weeks. */
  mastery: number;
}

export interface Statistics {
  date: string;
  reviews: number;
  reviewsToday: number;
  streak: number;
  longestStreak: number;
  /** Over the last 30 days: how often a card from an earlier day was right at the day's first try. */
  retention: Score & { rate: number | null; desired: number };
  cards: { total: number; seen: number; suspended: number; leeches: number };
  /** Reviews by date, for the dates that have any. */
  calendar: Record<string, number>;
  /** Cards due on each of 14 days from today. */
  forecast: number[];
  tags: TagMastery[];
  weakest: string[];
  /** The oldest first. */
  quizzes: PastQuiz[];
}

const RETENTION_DAYS = 30;
const FORECAST_DAYS = 14;
const MASTERED_STABILITY = 21;
/** Fewer answers than this say too little to call a tag weak. */
const ENOUGH_ANSWERS = 3;

interface Standing {
  card: CardRef;
  state: CardState;
}

/** A streak lasts until a whole day has passed with no review. `days` are in order. */
function streaksOf(days: number[], today: number): Pick<Statistics, "streak" | "longestStreak"> {
  const lengths = new Map<number, number>();
  for (const day of days) lengths.set(day, (lengths.get(day - 1) ?? 0) + 1);
  return { streak: lengths.get(today) ?? lengths.get(today - 1) ?? 0, longestStreak: Math.max(0, ...lengths.values()) };
}

/** The reviews of each day, and the score of the recent first tries. */
function tallyOf(histories: string[], today: number): { byDay: Map<number, number>; firstTries: Score } {
  const byDay = new Map<number, number>();
  const firstTries = { correct: 0, total: 0 };
  const count = (day: number, right: boolean, daysSince: number): void => {
    byDay.set(day, (byDay.get(day) ?? 0) + 1);
    if (daysSince <= 0 || day <= today - RETENTION_DAYS) return;
    firstTries.total++;
    firstTries.correct += Number(right);
  };
  for (const history of histories) eachReview(history, count);
  return { byDay, firstTries };
}

function forecastOf(standings: Standing[], today: number): number[] {
  const forecast = Array.from({ length: FORECAST_DAYS }, () => 0);
  for (const { card, state } of standings) {
    const status = statusOf(card, state, today);
    const later = state.memory && status !== "suspended" ? Math.max(1, state.memory.dueDay - today) : FORECAST_DAYS;
    const wait = status === "due" || status === "learning" ? 0 : later;
    if (wait < FORECAST_DAYS) forecast[wait] = (forecast[wait] ?? 0) + 1;
  }
  return forecast;
}

function masteryOf(standings: Standing[], quizzes: PastQuiz[]): TagMastery[] {
  const sums = new Map<string, TagMastery>();
  const sumOf = (tag: string): TagMastery => {
    const sum = sums.get(tag) ?? { tag, correct: 0, total: 0, cards: 0, seen: 0, mastery: 0 };
    sums.set(tag, sum);
    return sum;
  };
  for (const { card, state } of standings) {
    let [correct, total] = [0, 0];
    eachReview(state.history ?? "", (_, right) => {
      total++;
      if (right) correct++;
    });
    for (const sum of tagsOrUntagged(card.tags).map(sumOf)) {
      sum.cards++;
      sum.correct += correct;
      sum.total += total;
      sum.seen += Number(state.memory !== undefined);
      sum.mastery += Math.min(1, (state.memory?.stability ?? 0) / MASTERED_STABILITY);
    }
  }
  for (const { tag, correct, total } of quizzes.flatMap(({ tags }) => tags)) {
    sumOf(tag).correct += correct;
    sumOf(tag).total += total;
  }
  return [...sums.values()]
    .map((sum) => ({ ...sum, mastery: sum.mastery / sum.cards }))
    .sort((a, b) => b.mastery - a.mastery || (a.tag < b.tag ? -1 : 1));
}

/** `histories` may hold those of cards that are gone, whose reviews still count. */
export function statisticsOf(
  cards: CardRef[],
  histories: string[],
  learner: Learner,
  today: number,
  quizzes: PastQuiz[] = [],
): Statistics {
  const { byDay, firstTries } = tallyOf(histories, today);
  const days = [...byDay.keys()].sort((a, b) => a - b);
  const standings = cards.map((card) => ({ card, state: learner.stateOf(card.deck, card.id) }));
  const tags = masteryOf(standings, quizzes);
  return {
    date: dateOf(today),
    reviews: [...byDay.values()].reduce((sum, reviews) => sum + reviews, 0),
    reviewsToday: byDay.get(today) ?? 0,
    ...streaksOf(days, today),
    retention: {
      ...firstTries,
      rate: firstTries.total > 0 ? firstTries.correct / firstTries.total : null,
      desired: learner.settings.retention,
    },
    cards: {
      total: cards.length,
      seen: standings.filter(({ state }) => state.memory).length,
      suspended: standings.filter(({ state }) => state.suspended).length,
      leeches: standings.filter(({ state }) => isLeech(state)).length,
    },
    calendar: Object.fromEntries(days.map((day) => [dateOf(day), byDay.get(day) ?? 0])),
    forecast: forecastOf(standings, today),
    tags,
    weakest: weakestTags(tags, ENOUGH_ANSWERS),
    quizzes,
  };
}

/** Languages share tags, so a drill keeps to the decks in which the learner has answered something. */
export function answeredDecks(decks: OpenDeck[], quizzes: PastQuiz[], progress: Progress): OpenDeck[] {
  return decks.filter(({ name }) => progress.hasStudied(name) || quizzes.some((quiz) => quiz.decks.includes(name)));
}

/**
 * The statistics of these decks. Unless they were `named`, reviews in decks that are gone count too, and a built-in
 * deck that the learner never took up does not water down the tags that it shares. The first three decks count as they
 * did in the first release, until a later one is taken up.
 */
export function statisticsFor(decks: OpenDeck[], named: boolean, progress: Progress, today: number): Statistics {
  const names = named ? decks.map(({ name }) => name) : undefined;
  const quizzes = pastQuizzes(progress.quizzes(), cardsIn({ decks }), names);
  const takenUp = [...answeredDecks(decks, quizzes, progress), ...dailyDecks(decks, progress, today)];
  const isOptional = takenUp.some(needsJoining) ? ({ place }: OpenDeck): boolean => place === "built-in" : needsJoining;
  const counted = decks.filter((deck) => named || !isOptional(deck) || takenUp.includes(deck));
  return statisticsOf(cardsIn({ decks: counted }), progress.histories(names), progress, today, quizzes);
}
