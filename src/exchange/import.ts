import { checkDeckName, deckNameFrom } from "../deck/format.ts";
import type { PastReview } from "../deck/review.ts";
import { UserError } from "../system/errors.ts";
import type { Remarks } from "./incoming.ts";
import { installCards } from "./install.ts";
import { Omissions } from "./omissions.ts";
import { type ReadOptions, readContents } from "./read.ts";
import { type ImportSummary, omissionLine } from "./summary.ts";

export interface ImportOptions extends ReadOptions {
  name?: string;
}

/** What an import needs of the layers above it. */
export interface Destination {
  home: string;
  progress: {
    importReviews(reviews: PastReview[]): number;
    suspend(deck: string, cards: string[]): void;
  };
  notify(notice: string): void;
}

function noCards(path: string, omissions: Omissions): UserError {
  const hint = "A table needs a front and a back column; Markdown needs Q: and A:, or C:, at the start of a line.";
  const other = "To make cards from a document with code in it, use `doesit generate`.";
  const reasons = omissions.list().map(omissionLine);
  return new UserError([`${path}: found no cards. ${hint} ${other}`, ...reasons].join("\n"));
}

/** Imports cards with their history, or a history alone. Every step can be repeated, so a failed import can be too. */
export async function importFile(
  path: string,
  options: ImportOptions,
  { home, progress, notify }: Destination,
): Promise<ImportSummary | { reviews: number }> {
  const chosenName = options.name === undefined ? undefined : checkDeckName(options.name);
  const remarks: Remarks = { omissions: new Omissions(), notify };
  const contents = await readContents(path, options, remarks);
  if ("reviews" in contents) {
    if (chosenName) throw new UserError(`${path}: a review history names its own decks. Leave out --name.`, 2);
    return { reviews: progress.importReviews(contents.reviews) };
  }
  if (contents.cards.length === 0) throw noCards(path, remarks.omissions);
  const deck = chosenName ?? deckNameFrom(contents.title);
  const { changes, reviews, suspended } = installCards(home, deck, contents.cards, remarks.omissions);
  const replayed = progress.importReviews(reviews);
  progress.suspend(deck, suspended);
  return { deck, ...changes, reviews: replayed, suspended: suspended.length, omissions: remarks.omissions.list() };
}
