/** A plan, in words. */
import type { Placement } from "../../study/placement.ts";
import type { Readiness } from "../../study/readiness.ts";
import { dateOf } from "../../system/days.ts";
import { count } from "../../text/count.ts";

/** Rounded down, so that it never promises certainty. */
function chance(recall: number): string {
  return `${Math.floor(recall * 100)}%`;
}

function trackLabel({ onTrack }: Readiness): string {
  return onTrack ? "on track" : "behind, so re-planned";
}

/** "7 days to go, on track, 25 min a day, 96% recall on the day". */
export function readinessLabel(readiness: Readiness): string {
  const { daysLeft, minutesPerDay, recall } = readiness;
  if (daysLeft === 0) return `today is the day, ${chance(recall)} recall`;
  return `${count(daysLeft, "day")} to go, ${trackLabel(readiness)}, ${minutesPerDay} min a day, ${chance(recall)} recall on the day`;
}

export function goalLabel({ goal }: Readiness): string {
  return `Plan: ${goal.decks.join(", ")} by ${dateOf(goal.by)}`;
}

export function readinessReport(readiness: Readiness): string[] {
  const { daysLeft, cards, seen, due, fresh, minutesPerDay, recall, recallWithoutStudy } = readiness;
  const met = `Cards met: ${seen} of ${cards}`;
  if (daysLeft === 0)
    return [`${goalLabel(readiness)}. That is today: good luck!`, met, `Predicted recall: ${chance(recall)}`];
  return [
    `${goalLabel(readiness)}, ${count(daysLeft, "day")} to go: ${trackLabel(readiness)}`,
    met,
    `Today: ${due + fresh > 0 ? `${due} due, ${fresh} new` : "done"}`,
    `Time: about ${count(minutesPerDay, "minute")} a day`,
    `Predicted recall on the day: ${chance(recall)}, or ${chance(recallWithoutStudy)} if you stopped now`,
  ];
}

export const PLACEMENT_RULE = "Get two programs of a card right, and it starts as known. Answers are not shown.";

export function placementScore({ cards, known, missed }: Placement): string {
  if (cards === 0) return "There is no card to place: that needs a new card with two programs, not tried before.";
  const left = cards - known - missed;
  const untried = left > 0 ? ` ${left} not tried yet; the next round asks ${left === 1 ? "it" : "them"}.` : "";
  if (left === cards) return `No card was placed.${untried}`;
  return `You know ${count(known, "card")} already.${missed > 0 ? ` ${missed} will come as new.` : ""}${untried}`;
}
