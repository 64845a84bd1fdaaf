import { randomBytes } from "node:crypto";
import type { CardRef } from "../deck/catalog.ts";
import type { Change } from "../progress/events.ts";
import { groupBy } from "../system/group.ts";
import { type Answer, isCorrect } from "./grade.ts";
import { interleave, seededRandom, shuffled } from "./mix.ts";
import { ask, askedVariantId, type Question } from "./question.ts";

export interface Quiz {
  seed: string;
  questions: Question[];
  /** One for each question so far. */
  answers: Answer[];
  startedAt: number;
  deadline?: number;
  endedAt?: number;
}

export interface Marked {
  question: Question;
  /** Undefined if the quiz ended first. */
  answer?: Answer;
  tags: string[];
  correct: boolean;
}

export type Reached = Required<Marked>;

export const QUIZ_LENGTH = 10;

export function newSeed(): string {
  return randomBytes(3).toString("hex");
}

/**
 * Draws questions evenly across tags. The draw depends only on the seed and the cards, not on their order or on
 * anyone's progress. Recall cards are left out: only the learner could mark them.
 */
export function drawQuestions(cards: CardRef[], count: number, seed: string): Question[] {
  const random = seededRandom(seed);
  const keyOf = ({ id, deck }: CardRef): string => `${id} ${deck}`;
  const pool = cards.filter(({ kind }) => kind !== "recall").sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
  const byTag = groupBy(shuffled(pool, random), ({ tags }) => tags.toSorted().join());
  return shuffled(interleave(byTag.values(), count), random).map((card) => ask(card, undefined, random));
}

export function startQuiz(questions: Question[], seed: string, now: number, limitMs?: number): Quiz {
  return { seed, questions, answers: [], startedAt: now, deadline: limitMs === undefined ? undefined : now + limitMs };
}

export function currentQuestion(quiz: Quiz): Question | undefined {
  return quiz.endedAt === undefined ? quiz.questions[quiz.answers.length] : undefined;
}

export function endQuiz(quiz: Quiz, now: number): Quiz {
  return { ...quiz, endedAt: quiz.endedAt ?? Math.min(now, quiz.deadline ?? now) };
}

export function isOutOfTime({ deadline }: Quiz, now: number): boolean {
  return deadline !== undefined && now >= deadline;
}

/** An answer after the deadline does not count. */
export function answerQuiz(quiz: Quiz, answer: Answer, now: number): Quiz {
  if (!currentQuestion(quiz) || isOutOfTime(quiz, now)) return endQuiz(quiz, now);
  const after = { ...quiz, answers: [...quiz.answers, answer] };
  return currentQuestion(after) ? after : endQuiz(after, now);
}

export function markQuiz({ questions, answers }: Quiz): Marked[] {
  return questions.map((question, index) => {
    const answer = answers[index];
    return { question, answer, tags: question.ref.tags, correct: answer !== undefined && isCorrect(question, answer) };
  });
}

/** A question that was not reached lowers the score, but says nothing of its tag and is no miss. */
export function reachedIn(quiz: Quiz): Reached[] {
  return markQuiz(quiz).flatMap(({ answer, ...marked }) => (answer ? { ...marked, answer } : []));
}

/** The changes that put the missed cards in today's review. */
export function summonMisses(quiz: Quiz, now: number): Change[] {
  return reachedIn(quiz)
    .filter(({ correct }) => !correct)
    .map(({ question }) => ({
      type: "summon",
      at: now,
      deck: question.ref.deck,
      card: question.ref.id,
      variantId: askedVariantId(question),
    }));
}
