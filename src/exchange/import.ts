import { checkDeckName, deckNameFrom } from "../deck/format.ts";
import type { PastReview } from "../deck/review.ts";
import { UserError } from "../system/errors.ts";
import type { Remarks } from "./incoming.ts";
import { type Installed, installCards } from "./install.ts";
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
  if (omissions.list().some(({ reason }) => /^(?:media-only|occlusion|unclear-answer)$/.test(reason))) {
    return new UserError([`${path}: found no cards that can be asked.`, ...reasons].join("\n"));
  }
  return new UserError([`${path}: found no cards. ${hint} ${other}`, ...reasons].join("\n"));
}

/** A step of its own, so that the file's cards are freed before their reviews are replayed. */
async function readAndInstall(
  path: string,
  options: ImportOptions,
  home: string,
  remarks: Remarks,
): Promise<(Installed & { deck: string }) | { reviews: PastReview[] }> {
  const chosenName = options.name === undefined ? undefined : checkDeckName(options.name);
  const contents = await readContents(path, options, remarks);
  if ("reviews" in contents) {
    if (chosenName) throw new UserError(`${path}: a review history names its own decks. Leave out --name.`, 2);
    return contents;
  }
  if (contents.cards.length === 0) throw noCards(path, remarks.omissions);
  const deck = chosenName ?? deckNameFrom(contents.title);
  return { deck, ...installCards(home, deck, contents.cards, remarks.omissions) };
}

/** Imports cards with their history, or a history alone. Every step can be repeated, so a failed import can be too. */
export async function importFile(
  path: string,
  options: ImportOptions,
  { home, progress, notify }: Destination,
): Promise<ImportSummary | { reviews: number }> {
  const omissions = new Omissions();
  const result = await readAndInstall(path, options, home, { omissions, notify });
  const reviews = progress.importReviews(result.reviews);
  if (!("deck" in result)) return { reviews };
  const { deck, changes, mended, suspended } = result;
  progress.suspend(deck, suspended);
  return { deck, ...changes, mended, reviews, suspended: suspended.length, omissions: omissions.list() };
}
