import { randomBytes } from "node:crypto";
import type { CardRef } from "../deck/catalog.ts";
import type { Change } from "../progress/events.ts";
import { groupBy } from "../system/group.ts";
import { type Answer, isCorrect } from "./grade.ts";
import { interleave, seededRandom, shuffled } from "./mix.ts";
import { ask, askedVariantId, type Question } from "./question.ts";
import type { Scope } from "./scope.ts";

export interface Quiz {
  seed: string;
  questions: Question[];
  /** One for each question so far. */
  answers: Answer[];
  /** The note, which may be empty, of each question that was flagged in this quiz. */
  flags?: ReadonlyMap<Question, string>;
  /** What the questions were drawn from, for a drill afterwards. */
  scope?: Scope;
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
  /** The learner's note, which may be empty, if they flagged the question. */
  flag?: string;
}

export type Reached = Marked & { answer: Answer };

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
  return shuffled(interleave(byTag.values(), count), random).map((card) => ask(card, random));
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

/** The quiz with a flag on one of its questions, and the change that keeps it in the progress. Null takes it off. */
export function flagInQuiz(quiz: Quiz, question: Question, note: string | null, now: number): [Quiz, Change] {
  const flags = new Map(quiz.flags);
  if (note === null) flags.delete(question);
  else flags.set(question, note);
  const { deck, id } = question.ref;
  return [
    { ...quiz, flags },
    { type: "flag", at: now, deck, card: id, note, variantId: askedVariantId(question) },
  ];
}

export function markQuiz({ questions, answers, flags }: Quiz): Marked[] {
  return questions.map((question, index) => {
    const answer = answers[index];
    const correct = answer !== undefined && isCorrect(question, answer);
    return { question, answer, tags: question.ref.tags, correct, flag: flags?.get(question) };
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
