/** Quizzes as they are kept, and as the statistics list them. */
import type { CardRef } from "../deck/catalog.ts";
import type { Progress } from "../progress/progress.ts";
import type { QuizResult } from "../progress/quizzes.ts";
import { dateOf, today } from "../system/days.ts";
import { endQuiz, markQuiz, type Quiz, reachedIn } from "./quiz.ts";
import { type Score, scoresByTag, type TagScore, weakestTags } from "./tally.ts";

export interface PastQuiz extends Score {
  date: string;
  takenAt: string;
  seed: string;
  seconds: number;
  decks: string[];
  /** A question that was not reached is in `total`, and in no tag. */
  answered: number;
  tags: TagScore[];
}

function resultOf(quiz: Quiz, rollover: number): QuizResult {
  const { seed, startedAt, endedAt = startedAt } = quiz;
  return {
    at: startedAt,
    day: today(startedAt, rollover),
    seed,
    seconds: Math.round((endedAt - startedAt) / 1000),
    questions: markQuiz(quiz).map(({ question: { ref }, answer, correct }) => [
      ref.deck,
      ref.id,
      answer ? correct : null,
    ]),
  };
}

/** Is told of each change to a quiz, and keeps its result once: when it ends, or when the process does. */
export function quizKeeper(progress: Progress): (quiz: Quiz) => void {
  let latest: Quiz | undefined;
  let kept = false;
  const keep = (): void => {
    process.off("exit", keep);
    if (kept || !latest?.answers.length) return;
    kept = true;
    progress.keepQuiz(resultOf(endQuiz(latest, Date.now()), progress.settings.rollover));
  };
  // Ahead of the handler that closes the progress.
  process.prependListener("exit", keep);
  return (quiz) => {
    latest = quiz;
    if (quiz.endedAt !== undefined) keep();
  };
}

/** The tags on which this quiz went worst. */
export function weakTagsIn(quiz: Quiz): string[] {
  return weakestTags(scoresByTag(reachedIn(quiz)), 1);
}

/** With `decks`, only their questions count. Tags are those that the cards have now. */
export function pastQuizzes(results: QuizResult[], cards: CardRef[], decks?: string[]): PastQuiz[] {
  if (results.length === 0) return [];
  const tagsByCard = new Map(cards.map(({ deck, id, tags }) => [`${deck} ${id}`, tags]));
  return results.flatMap(({ at, day, seed, seconds, questions }) => {
    const own = questions.filter(([deck]) => !decks || decks.includes(deck));
    const answered = own.filter(([, , correct]) => correct !== null);
    if (answered.length === 0) return [];
    const answers = answered.flatMap(([deck, card, correct]) => {
      const tags = tagsByCard.get(`${deck} ${card}`);
      return tags ? { tags, correct: correct === true } : [];
    });
    return {
      date: dateOf(day),
      takenAt: new Date(at).toISOString(),
      seed,
      seconds,
      decks: [...new Set(own.map(([deck]) => deck))].sort(),
      correct: answered.filter(([, , correct]) => correct).length,
      total: own.length,
      answered: answered.length,
      tags: scoresByTag(answers),
    };
  });
}
