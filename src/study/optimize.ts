import type * as Binding from "@open-spaced-repetition/binding";
import { default_w } from "ts-fsrs";
import type { ReviewEvent } from "../progress/events.ts";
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

/** Only a review on a later day is predicted. An example without one would abort the optimizer's whole process. */
export function examplesFrom(histories: ReviewEvent[][]): Example[] {
  return histories.flatMap((reviews) => {
    const steps: Example = reviews
      .slice(0, LONGEST_HISTORY)
      .map((review, index) => [review.rating, Math.max(0, dayOf(review) - dayOf(reviews[index - 1] ?? review))]);
    return steps.flatMap(([, days], index) => (days > 0 ? [steps.slice(0, index + 1)] : []));
  });
}

export async function fitWeights(binding: typeof Binding, examples: Example[], current = default_w): Promise<Fit> {
  const { FSRSBinding, FSRSBindingItem, FSRSBindingReview, computeParameters } = binding;
  const items = examples.map((steps) => new FSRSBindingItem(steps.map((step) => new FSRSBindingReview(...step))));
  const fitted = await computeParameters(items, { enableShortTerm: true, numRelearningSteps: 1 });
  const weights = fitted.map((weight) => Number(weight.toFixed(4)));
  const logLoss = (parameters: readonly number[]): number => new FSRSBinding([...parameters]).evaluate(items).logLoss;
  const [logLossBefore, logLossAfter] = [logLoss(current), logLoss(weights)];
  return { logLossBefore, logLossAfter, better: logLossAfter < logLossBefore - SMALLEST_GAIN, weights };
}
