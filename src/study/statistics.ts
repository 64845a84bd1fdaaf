import type { CardRef } from "../deck/catalog.ts";
import type { ReviewEvent } from "../progress/events.ts";
import { dateOf, dayOf } from "../system/days.ts";
import { groupBy } from "../system/group.ts";
import { isLeech, type Learner, statusOf } from "./status.ts";
import { type Score, scoreOf, scoresByTag, tagsOrUntagged } from "./tally.ts";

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
}

const RETENTION_DAYS = 30;
const FORECAST_DAYS = 14;
const MASTERED_STABILITY = 21;
/** Fewer answers than this say too little to call a tag weak. */
const ENOUGH_ANSWERS = 3;

/** A streak lasts until a whole day has passed with no review. */
function streaksOf(reviews: ReviewEvent[], today: number): Pick<Statistics, "streak" | "longestStreak"> {
  const lengths = new Map<number, number>();
  for (const day of [...new Set(reviews.map(dayOf))].sort((a, b) => a - b))
    lengths.set(day, (lengths.get(day - 1) ?? 0) + 1);
  return { streak: lengths.get(today) ?? lengths.get(today - 1) ?? 0, longestStreak: Math.max(0, ...lengths.values()) };
}

function retentionOf(histories: ReviewEvent[][], today: number, desired: number): Statistics["retention"] {
  const firstTries = histories.flatMap((reviews) =>
    reviews.filter((review, index) => {
      const previous = reviews[index - 1];
      return previous && dayOf(previous) < dayOf(review) && dayOf(review) > today - RETENTION_DAYS;
    }),
  );
  const score = scoreOf(firstTries.map(({ rating }) => ({ correct: rating > 1 })));
  return { ...score, rate: score.total > 0 ? score.correct / score.total : null, desired };
}

function forecastOf(cards: CardRef[], learner: Learner, today: number): number[] {
  const waits = cards.flatMap((card) => {
    const state = learner.stateOf(card.deck, card.id);
    const status = statusOf(card, state, today);
    if (status === "due" || status === "learning") return 0;
    return state.memory && status !== "suspended" ? Math.max(1, state.memory.dueDay - today) : [];
  });
  const byWait = groupBy(waits, (wait) => wait);
  return Array.from({ length: FORECAST_DAYS }, (_, wait) => byWait.get(wait)?.length ?? 0);
}

function masteryOf(cards: CardRef[], histories: ReviewEvent[][], learner: Learner): TagMastery[] {
  const tagsByCard = new Map(cards.map(({ deck, id, tags }) => [`${deck} ${id}`, tags]));
  const answers = histories.flat().flatMap(({ deck, card, rating }) => {
    const tags = tagsByCard.get(`${deck} ${card}`);
    return tags ? { tags, correct: rating > 1 } : [];
  });
  const scores = new Map(scoresByTag(answers).map((score) => [score.tag, score]));
  const stabilities = cards.flatMap(({ deck, id, tags }) =>
    tagsOrUntagged(tags).map((tag) => ({ tag, stability: learner.stateOf(deck, id).memory?.stability ?? 0 })),
  );
  return [...groupBy(stabilities, ({ tag }) => tag)]
    .map(([tag, own]) => ({
      ...(scores.get(tag) ?? { tag, correct: 0, total: 0 }),
      cards: own.length,
      seen: own.filter(({ stability }) => stability > 0).length,
      mastery: own.reduce((sum, { stability }) => sum + Math.min(1, stability / MASTERED_STABILITY), 0) / own.length,
    }))
    .sort((a, b) => b.mastery - a.mastery || (a.tag < b.tag ? -1 : 1));
}

/** `histories` holds each card's reviews in order. */
export function statisticsOf(
  cards: CardRef[],
  histories: ReviewEvent[][],
  learner: Learner,
  today: number,
): Statistics {
  const reviews = histories.flat();
  const byDay = groupBy(reviews, dayOf);
  const states = cards.map(({ deck, id }) => learner.stateOf(deck, id));
  const tags = masteryOf(cards, histories, learner);
  return {
    date: dateOf(today),
    reviews: reviews.length,
    reviewsToday: byDay.get(today)?.length ?? 0,
    ...streaksOf(reviews, today),
    retention: retentionOf(histories, today, learner.settings.retention),
    cards: {
      total: cards.length,
      seen: states.filter(({ memory }) => memory).length,
      suspended: states.filter(({ suspended }) => suspended).length,
      leeches: states.filter(isLeech).length,
    },
    calendar: Object.fromEntries([...byDay].sort(([a], [b]) => a - b).map(([day, own]) => [dateOf(day), own.length])),
    forecast: forecastOf(cards, learner, today),
    tags,
    weakest: tags
      .filter(({ correct, total }) => total >= ENOUGH_ANSWERS && correct < total)
      .sort((a, b) => a.correct / a.total - b.correct / b.total)
      .slice(0, 3)
      .map(({ tag }) => tag),
  };
}
