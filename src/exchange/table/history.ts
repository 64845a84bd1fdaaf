import { stringify } from "csv-stringify/sync";
import { DECK_NAME } from "../../deck/format.ts";
import type { PastReview, Rating } from "../../deck/review.ts";
import { UserError } from "../../system/errors.ts";
import { guarded, unguarded } from "./formulas.ts";
import type { Sheet } from "./read.ts";
import { type Row, SEPARATORS } from "./rows.ts";

/** Data tools write 3.0 for 3 in a column that has gaps. */
const WHOLE_OR_EMPTY = /^(?:\d{1,15}(?:\.0+)?)?$/;
/** Each column, what a cell of it must match, and how to say that. */
const COLUMNS = {
  time: [
    /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:?\d\d)$/,
    "a time such as 2026-03-01T09:30:00.000Z",
  ],
  deck: [DECK_NAME, "a deck's name"],
  card: [/./, "a card's id"],
  rating: [/^[1-4](?:\.0+)?$/, "1, 2, 3 or 4"],
  variant: [WHOLE_OR_EMPTY, "a whole number or nothing"],
  duration_ms: [WHOLE_OR_EMPTY, "a whole number or nothing"],
} as const;

export function historyTable(reviews: PastReview[], separator: "comma" | "tab"): string {
  const rows = reviews.map(({ at, deck, card, rating, variant, durationMs }) => ({
    time: new Date(at).toISOString(),
    deck,
    card: guarded(card),
    rating,
    variant,
    duration_ms: durationMs && Math.round(durationMs),
  }));
  return stringify(rows, { delimiter: SEPARATORS[separator], header: true, columns: Object.keys(COLUMNS) });
}

function labelsOf({ cells }: Row): string[] {
  return cells.map((cell) => cell.trim().toLowerCase().replace(" ", "_"));
}

/** Four of the names are enough, so that a history with a column missing is refused rather than made into cards. */
function isHistoryHeader(row: Row): boolean {
  return labelsOf(row).filter((label) => Object.hasOwn(COLUMNS, label)).length >= 4;
}

function reviewOf({ cells, line }: Row, labels: string[], path: string): PastReview {
  const cell = (name: keyof typeof COLUMNS): string => {
    const [pattern, expected] = COLUMNS[name];
    const value = unguarded(cells[labels.indexOf(name)] ?? "").trim();
    if (pattern.test(value) && (name !== "time" || Date.parse(value) >= 0)) return value;
    throw new UserError(`${path}:${line}: "${value}" can't be the ${name} of a review. Write ${expected}.`);
  };
  const [variant, durationMs] = [cell("variant"), cell("duration_ms")].map((text) => (text ? Number(text) : undefined));
  const rating = Number(cell("rating")) as Rating;
  return { deck: cell("deck"), card: cell("card"), at: Date.parse(cell("time")), rating, variant, durationMs };
}

/** The reviews of a table that `historyTable` wrote, or undefined for any other table. */
export function reviewsOfSheet({ file, rows }: Sheet): PastReview[] | undefined {
  const header = rows.find(isHistoryHeader);
  return (
    header && rows.filter(({ line }) => line > header.line).map((row) => reviewOf(row, labelsOf(header), file.path))
  );
}
