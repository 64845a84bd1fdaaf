/** A study session as a pure reducer. Each step also says what must be written before its result is shown. */
import { changedVariant } from "../deck/answer-key.ts";
import type { CardRef } from "../deck/catalog.ts";
import type { Rating } from "../deck/review.ts";
import type { Change, ReviewChange } from "../progress/events.ts";
import { tuningOf } from "../progress/settings.ts";
import type { CardState } from "../progress/state.ts";
import { dayShift, today } from "../system/days.ts";
import { type Answer, isCorrect } from "./grade.ts";
import type { Random } from "./mix.ts";
import { ask, askedVariantId, type Question, variantIndexOf } from "./question.ts";
import { nextVariant, type Shown, withSeen } from "./rotation.ts";
import { nextMemory } from "./schedule.ts";
import type { Learner } from "./status.ts";

export interface Result {
  question: Question;
  answer: Answer;
  /** Again means wrong. Until the card is left, this is only the suggestion. */
  rating: Rating;
  review: ReviewChange;
}

export interface Turn {
  question: Question;
  /** The card's state when it was asked. */
  before: CardState;
  askedAt: number;
  result?: Result;
}

export type UndoableStep = "answer" | "bury" | "suspend" | "flag";

export interface Session {
  /** Reviews leave the schedule alone. */
  cram: boolean;
  /** Undefined when the session is over. */
  turn?: Turn;
  queue: CardRef[];
  results: Result[];
  /** The session before the last step that can be undone, and whether that step wrote anything. */
  undo?: { session: Session; step: UndoableStep; wrote: boolean };
}

export type Action =
  | { type: "answer"; answer: Answer }
  | { type: "grade"; rating: Rating }
  | { type: "bury" | "suspend" | "undo" }
  | { type: "flag"; note: string | null };

export type Write = { type: "record"; change: Change } | { type: "amend"; review: ReviewChange } | { type: "undo" };

export interface Step {
  session: Session;
  writes?: Write[];
  /** The card is done with. Call `advance` after the writes, since the next card may be the same one. */
  leaves?: boolean;
}

export interface World {
  learner: Learner;
  now: number;
  random: Random;
}

/** How many other cards come before a failed one returns. */
const RETURN_AFTER = 4;
/** Longer than this, the learner had walked away. */
const LONGEST_ANSWER_MS = 300_000;

/** Moves to the next card in the queue. */
export function advance(session: Session, { learner, now, random }: World): Session {
  const [ref, ...queue] = session.queue;
  if (!ref) return { ...session, turn: undefined };
  const before = learner.stateOf(ref.deck, ref.id);
  const own = session.results.filter(({ question }) => question.ref === ref).map(({ review }) => review);
  const changed = own.length > 0 ? undefined : changedVariant(before.memory?.answerKey, ref.answerKey);
  // Practice is not saved, so what it showed is known only to the session.
  const shown = own.reduce<Shown | undefined>(
    (earlier, { variant, answerKey }) => ({ variant, answerKey, seen: withSeen(earlier, answerKey, [variant]) }),
    before.memory,
  );
  const question = ask(ref, random, changed ?? nextVariant(ref, shown, random));
  return { ...session, queue, turn: { question, before, askedAt: now } };
}

export function startSession(cards: CardRef[], cram: boolean, world: World): Session {
  return advance({ cram, queue: cards, results: [] }, world);
}

/** What a rating would do to the card just answered. */
export function foresee(
  turn: Turn,
  review: ReviewChange,
  rating: Rating,
  learner: Learner,
): ReturnType<typeof nextMemory> {
  return nextMemory(turn.before.memory, { ...review, rating, tuning: tuningOf(learner.settings) });
}

function undoable(step: UndoableStep, before: Session, after: Session, change?: Change): Step {
  const session = { ...after, undo: { session: before, step, wrote: change !== undefined } };
  return { session, writes: change && [{ type: "record", change }] };
}

/** The answer is saved at once with the suggested rating, so that quitting at the reveal keeps it. */
function answer(session: Session, turn: Turn, given: Answer, { learner, now }: World): Step {
  const { question } = turn;
  const rating = isCorrect(question, given) ? 3 : 1;
  const review: ReviewChange = {
    type: "review",
    at: now,
    deck: question.ref.deck,
    card: question.ref.id,
    rating,
    shift: dayShift(now, learner.settings.rollover),
    variant: variantIndexOf(question),
    variantId: askedVariantId(question),
    answerKey: question.ref.answerKey,
    durationMs: Math.min(Math.max(0, now - turn.askedAt), LONGEST_ANSWER_MS),
  };
  const after = { ...session, turn: { ...turn, result: { question, answer: given, rating, review } } } as const;
  return undoable("answer", session, after, session.cram || given.type === "shown" ? undefined : review);
}

function grade(session: Session, turn: Turn, result: Result, rating: Rating, world: World): Step {
  const review = { ...result.review, rating };
  const returns = session.cram ? rating === 1 : foresee(turn, review, rating, world.learner).memory.phase !== "review";
  const queue = returns ? session.queue.toSpliced(RETURN_AFTER, 0, turn.question.ref) : session.queue;
  const after = { ...session, queue, results: [...session.results, { ...result, rating, review }] };
  if (session.cram) return { session: after };
  // Turning a recall card over is no answer yet: its rating is.
  if (result.answer.type === "shown") return undoable("answer", session, after, review);
  return { session: after, writes: rating === result.rating ? [] : [{ type: "amend", review }] };
}

function setAside(session: Session, turn: Turn, type: "bury" | "suspend", { learner, now }: World): Step {
  const card = { at: now, deck: turn.question.ref.deck, card: turn.question.ref.id };
  const counted = turn.result && turn.result.answer.type !== "shown" ? [turn.result] : [];
  const after = { ...session, results: [...session.results, ...counted] };
  if (type === "suspend") return undoable(type, session, after, { type, ...card, on: true });
  const untilDay = today(now, learner.settings.rollover) + 1;
  return undoable(type, session, after, session.cram ? undefined : { type, ...card, untilDay });
}

function stepBack(session: Session): Step {
  if (!session.undo) return { session };
  const { session: earlier, wrote } = session.undo;
  const writes: Write[] = wrote ? [{ type: "undo" }] : [];
  // Back at a reveal, the suggested rating holds again, if another was chosen since.
  const suggested = earlier.turn?.result;
  const chosen = session.results[earlier.results.length];
  if (!session.cram && suggested && suggested.answer.type !== "shown" && chosen && chosen.rating !== suggested.rating) {
    writes.push({ type: "amend", review: suggested.review });
  }
  return { session: earlier, writes };
}

export function step(session: Session, action: Action, world: World): Step {
  if (action.type === "undo") return stepBack(session);
  const { turn } = session;
  if (!turn) return { session };
  switch (action.type) {
    case "answer":
      return turn.result ? { session } : answer(session, turn, action.answer, world);
    case "grade":
      return turn.result ? { ...grade(session, turn, turn.result, action.rating, world), leaves: true } : { session };
    case "flag": {
      const { deck, id } = turn.question.ref;
      const flag = { note: action.note, variantId: askedVariantId(turn.question) };
      return undoable("flag", session, session, { type: "flag", at: world.now, deck, card: id, ...flag });
    }
    default:
      return { ...setAside(session, turn, action.type, world), leaves: true };
  }
}
