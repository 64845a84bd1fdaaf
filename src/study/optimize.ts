import type * as Binding from "@open-spaced-repetition/binding";
import { default_w } from "ts-fsrs";
import { orderOf, type ReviewEvent } from "../progress/events.ts";
import { dayOf } from "../system/days.ts";

/** With fewer, the optimizer returns the defaults or fits noise. */
export const FEWEST_REVIEWS = 100;
/** The optimizer looks no further into a card's history. */
const LONGEST_HISTORY = 256;
/** A smaller gain in log loss is rounding. */
const SMALLEST_GAIN = 1e-4;

/** A card's reviews up to one that is to be predicted: each a rating, and the days since the one before. */
export type Example = [rating: number, days: number][];

export interface Fit {
  logLossBefore: number;
  logLossAfter: number;
  better: boolean;
  weights: number[];
}

/**
 * In the order of the reviews to be predicted, since the optimizer gives later examples more weight. Only a review on
 * a later day is predicted: an example without one would abort the optimizer's whole process.
 */
export function examplesFrom(histories: ReviewEvent[][]): Example[] {
  const timed = histories.flatMap((history) => {
    const reviews = history.slice(0, LONGEST_HISTORY);
    const daysBefore = (review: ReviewEvent, index: number): number =>
      Math.max(0, dayOf(review) - dayOf(reviews[index - 1] ?? review));
    const steps: Example = reviews.map((review, index) => [review.rating, daysBefore(review, index)]);
    return reviews.flatMap((review, index) =>
      daysBefore(review, index) > 0 ? [{ review, example: steps.slice(0, index + 1) }] : [],
    );
  });
  // Ties go by card, so that every machine fits the same parameters.
  const cardOf = ({ deck, card }: ReviewEvent): string => `${deck} ${card}`;
  return timed
    .sort(({ review: a }, { review: b }) => orderOf(a) - orderOf(b) || (cardOf(a) < cardOf(b) ? -1 : 1))
    .map(({ example }) => example);
}

/** Undefined if the optimizer finds too little to go on, once it has left out the cards that are unlike the rest. */
export async function fitWeights(
  binding: typeof Binding,
  examples: Example[],
  current = default_w,
): Promise<Fit | undefined> {
  try {
    return await train(binding, examples, current);
  } catch (error) {
    if (String(error).includes("NotEnoughData")) return undefined;
    throw error;
  }
}

async function train(binding: typeof Binding, examples: Example[], current: readonly number[]): Promise<Fit> {
  const { FSRSBinding, FSRSBindingItem, FSRSBindingReview, computeParameters } = binding;
  const items = examples.map((steps) => new FSRSBindingItem(steps.map((step) => new FSRSBindingReview(...step))));
  const fitted = await computeParameters(items, { enableShortTerm: true, numRelearningSteps: 1 });
  const weights = fitted.map((weight) => Number(weight.toFixed(4)));
  const logLoss = (parameters: readonly number[]): number => new FSRSBinding([...parameters]).evaluate(items).logLoss;
  const [logLossBefore, logLossAfter] = [logLoss(current), logLoss(weights)];
  return { logLossBefore, logLossAfter, better: logLossAfter < logLossBefore - SMALLEST_GAIN, weights };
}
