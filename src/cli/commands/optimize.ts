import { createRequire } from "node:module";
import type * as Binding from "@open-spaced-repetition/binding";
import { examplesFrom, FEWEST_REVIEWS, fitWeights } from "../../study/optimize.ts";
import { UserError } from "../../system/errors.ts";
import { count } from "../../text/count.ts";
import { openProgress } from "../library.ts";
import { say, sayJson } from "../output.ts";

const OPTIMIZER = "@open-spaced-repetition/binding";

/** It is native code and optional, so it stays out of the bundle. */
function loadOptimizer(): typeof Binding {
  try {
    return createRequire(import.meta.url)(OPTIMIZER);
  } catch {
    throw new UserError(
      `Optimizing needs the optional package ${OPTIMIZER}. Install doesit again with --include=optional.`,
    );
  }
}

export async function run({ json }: { json?: boolean }): Promise<void> {
  const progress = openProgress();
  const histories = progress.reviewsByCard();
  const examples = examplesFrom(histories);
  const reviews = examples.length;
  if (reviews < FEWEST_REVIEWS) {
    if (json) return sayJson({ reviews, needed: FEWEST_REVIEWS, kept: false, reason: "too-few-reviews" });
    const have = `${count(reviews, "review")} of cards seen on an earlier day`;
    return say(`Too little history: you have ${have}, and fitting needs ${FEWEST_REVIEWS}. Nothing was changed.`);
  }
  const fitted = await fitWeights(loadOptimizer(), examples, progress.settings.weights);
  if (!fitted) {
    const cards = histories.length;
    if (json) return sayJson({ reviews, cards, needed: FEWEST_REVIEWS, kept: false, reason: "too-few-cards" });
    return say(
      `Too little history: your ${reviews} reviews come from ${count(cards, "card")}, and fitting needs more cards ` +
        "than that. Nothing was changed; try again when you have studied more.",
    );
  }
  const { better, ...fit } = fitted;
  if (better) progress.set("weights", fit.weights);
  if (json) return sayJson({ reviews, kept: better, ...fit });
  say(
    `Log loss over ${reviews} reviews: ${fit.logLossBefore.toFixed(4)} before, ${fit.logLossAfter.toFixed(4)} after.`,
  );
  say(
    better
      ? "The new parameters are better, and apply from your next review."
      : "That is no better, so nothing was changed.",
  );
}
