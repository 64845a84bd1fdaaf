/**
 * A card's reviews in a few characters each, so that statistics need not read the journals. A review is the days since
 * the one before, or since 1970, and then a letter for its rating: "20454G0A3G".
 */
import type { Rating } from "../deck/review.ts";

const LETTERS = "AHGE";

export function withReview(history: string | undefined, daysSince: number, rating: Rating): string {
  return `${history ?? ""}${daysSince}${LETTERS[rating - 1]}`;
}

const [ZERO, MINUS, AGAIN] = [48, 45, 65];

/** Visits each review in order. `daysSince` is 0 for the first, and negative after a clock was set back. */
export function eachReview(history: string, visit: (day: number, right: boolean, daysSince: number) => void): void {
  let day = 0;
  let days = 0;
  let sign = 1;
  let first = true;
  for (let index = 0; index < history.length; index++) {
    const code = history.charCodeAt(index);
    if (code === MINUS) sign = -1;
    else if (code < AGAIN) days = days * 10 + code - ZERO;
    else {
      day += sign * days;
      visit(day, code !== AGAIN, first ? 0 : sign * days);
      days = 0;
      sign = 1;
      first = false;
    }
  }
}

export function wasFirstRight(history: string): boolean {
  return !/^-?\d+A/.test(history);
}
