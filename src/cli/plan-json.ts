import type { Readiness } from "../study/readiness.ts";
import { dateOf } from "../system/days.ts";

/** A plan as `plan --json` and `due --json` give it. */
export function planJson(readiness: Readiness | undefined): object | null {
  if (!readiness) return null;
  const { goal, fresh, recall, recallWithoutStudy, ...figures } = readiness;
  return {
    decks: goal.decks,
    from: dateOf(goal.from),
    by: dateOf(goal.by),
    ...figures,
    new: fresh,
    predictedRecall: Number(recall.toFixed(4)),
    recallWithoutStudy: Number(recallWithoutStudy.toFixed(4)),
  };
}
