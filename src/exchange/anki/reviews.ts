import type { Database } from "sql.js";
import type { Rating } from "../../deck/review.ts";
import type { CardReview } from "../incoming.ts";
import { eachRow } from "./sqlite.ts";

const KIND = { learning: 0, review: 1, relearning: 2, filtered: 3, manual: 4 };

type Entry = [at: number, card: number, button: number, kind: number, factor: number, durationMs: number];

/** Manual and rescheduled entries have no answer, and a preview in a filtered deck leaves the schedule alone. */
function isReview([, , button, kind, factor]: Entry): boolean {
  return button >= 1 && button <= 4 && (kind < KIND.filtered || (kind === KIND.filtered && factor !== 0));
}

function isReset([, , , kind, factor]: Entry): boolean {
  return kind === KIND.manual && factor === 0;
}

/** The first scheduler had no Hard button while a card was being learned, so its 2 and 3 are Good and Easy. */
function ratingOf([, , button, kind]: Entry, schedulerVersion: number): Rating {
  const hasThreeButtons = schedulerVersion === 1 && (kind === KIND.learning || kind === KIND.relearning);
  return (hasThreeButtons && (button === 2 || button === 3) ? button + 1 : button) as Rating;
}

/** Each card's reviews since it was last reset, oldest first, by Anki's card id. */
export function readReviews(database: Database, schedulerVersion: number): Map<number, CardReview[]> {
  const histories = new Map<number, CardReview[]>();
  const graduated = new Set<number>();
  for (const entry of eachRow<Entry>(database, "select id, cid, ease, type, factor, time from revlog order by id")) {
    const [at, card, , kind, , durationMs] = entry;
    // Older releases log no reset; it shows as a graduated card being learned again.
    if (isReset(entry) || (kind === KIND.learning && graduated.has(card))) {
      histories.delete(card);
      graduated.delete(card);
    }
    if (!isReview(entry)) continue;
    if (kind === KIND.review || kind === KIND.relearning) graduated.add(card);
    const history = histories.get(card) ?? [];
    history.push({ at, rating: ratingOf(entry, schedulerVersion), durationMs: Math.max(0, Math.round(durationMs)) });
    histories.set(card, history);
  }
  return histories;
}
