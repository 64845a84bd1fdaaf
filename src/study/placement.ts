/**
 * A placement round, as a pure reducer. Two variants of a card answered right make it known. It gives no feedback, since
 * the explanation of the first would answer the second.
 */
import type { CardRef } from "../deck/catalog.ts";
import type { Change } from "../progress/events.ts";
import { dayShift } from "../system/days.ts";
import { type Answer, isCorrect } from "./grade.ts";
import { type Random, shuffled } from "./mix.ts";
import { askedVariantId, askVariant, type CodeQuestion } from "./question.ts";
import { oneOf, placesByAnswer } from "./rotation.ts";
import { learnerDay, type Scope, unseenCards } from "./scope.ts";
import type { World } from "./session.ts";
import type { Learner } from "./status.ts";

interface Trial {
  question: CodeQuestion;
  /** What to ask next if this is answered right. */
  second?: CodeQuestion;
  /** What was answered right before. */
  first?: CodeQuestion;
}

export interface Placement {
  /** The first is being asked. */
  queue: Trial[];
  cards: number;
  known: number;
  missed: number;
}

/** How many other questions come between a card's two. */
const SECOND_AFTER = 3;

/** Two variants with different answers, where the card has such, so that one guess can't serve for both. */
function trialOf(ref: CardRef, random: Random): Trial | undefined {
  const card = ref.load();
  if (card.kind === "recall" || card.kind === "choice") return undefined;
  const groups = shuffled(placesByAnswer(card), random);
  const places = groups.length > 1 ? groups.map((group) => oneOf(group, random)) : shuffled(groups.flat(), random);
  const [question, second] = places.slice(0, 2).map((place) => askVariant(ref, card, place));
  return question && second && { question, second };
}

/** The new cards that a round could still ask. */
export function unplacedCards(scope: Scope, learner: Learner, now: number): CardRef[] {
  const isOpen = ({ deck, id, kind }: CardRef): boolean =>
    kind !== "recall" && kind !== "choice" && !learner.stateOf(deck, id).placement;
  return unseenCards(scope, learner, now).filter(isOpen);
}

export function startPlacement(
  scope: Scope,
  { learner, now, random }: World,
  limit = Number.POSITIVE_INFINITY,
): Placement {
  const queue: Trial[] = [];
  for (const ref of unplacedCards(scope, learner, now)) {
    if (queue.length === limit) break;
    const trial = trialOf(ref, random);
    if (trial) queue.push(trial);
  }
  return { queue, cards: queue.length, known: 0, missed: 0 };
}

/** The round after an answer, and what must be written first. A known card gets one Easy review; a missed one stays new. */
export function answerPlacement(round: Placement, answer: Answer, { learner, now }: World): [Placement, Change?] {
  const [trial, ...queue] = round.queue;
  if (!trial) return [round];
  const { question, first, second } = trial;
  const card = { at: now, deck: question.ref.deck, card: question.ref.id };
  if (!isCorrect(question, answer)) {
    const untilDay = learnerDay(learner, now);
    return [
      { ...round, queue, missed: round.missed + 1 },
      { type: "bury", ...card, untilDay, missedPlacement: true },
    ];
  }
  if (second) return [{ ...round, queue: queue.toSpliced(SECOND_AFTER, 0, { question: second, first: question }) }];
  return [
    { ...round, queue, known: round.known + 1 },
    {
      type: "review",
      ...card,
      rating: 4,
      shift: dayShift(now, learner.settings.rollover),
      variant: question.variantIndex,
      variantId: askedVariantId(question),
      answerKey: question.ref.answerKey,
      placedWith: first?.variantIndex,
    },
  ];
}
