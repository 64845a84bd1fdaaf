import { existsSync } from "node:fs";
import * as z from "zod/mini";
import { newDeck, readDeck, writeDeck } from "../deck/file.ts";
import { installPath } from "../deck/locate.ts";
import { DeckRecords } from "../deck/records.ts";
import type { PastReview } from "../deck/review.ts";
import { UserError } from "../system/errors.ts";
import { type ImportedCard, identify, isImported, knownCard, markOf, repeatKey, revisedCards } from "./identity.ts";
import type { IncomingCard } from "./incoming.ts";
import type { Omissions } from "./omissions.ts";

export interface Changes {
  added: number;
  updated: number;
  unchanged: number;
  /** Cards of an earlier version of the file that this one lacks. They stay in the deck. */
  missing: number;
}

export interface Installed {
  changes: Changes;
  /** Where the cards are that kept their progress through a change to their front. */
  mended: string[];
  reviews: PastReview[];
  suspended: string[];
}

/** It outlasts `decks remove`, so that a card whose front was mended finds its progress when it is imported anew. */
const keptIds = new DeckRecords("kept-ids", z.string(), "Restore it or delete it, and import again.");

function importedCardsAt(path: string, name: string): ImportedCard[] {
  if (!existsSync(path)) return [];
  const { cards, origin, documents } = readDeck(path);
  if (!origin && !documents && cards.every(isImported)) return cards;
  const made = origin ? "added" : "generated";
  throw new UserError(`The deck "${name}" was ${made}, not imported. Choose another name with --name.`, 2);
}

function withoutRepeats(cards: IncomingCard[], omissions: Omissions): IncomingCard[] {
  const firsts = new Map<string, IncomingCard>();
  for (const card of cards) {
    if (firsts.has(repeatKey(card))) omissions.add("repeat", `${card.source.file}:${card.source.line}`);
    else firsts.set(repeatKey(card), card);
  }
  return [...firsts.values()];
}

/** Several decks become one here, so each leaves a tag by which to study it alone. */
function withGroupTags(cards: IncomingCard[]): IncomingCard[] {
  if (new Set(cards.map(({ group }) => group)).size < 2) return cards;
  return cards.map((card) =>
    card.group ? { ...card, tags: [...card.tags, card.group.replace(/[\s,]+/g, "_")] } : card,
  );
}

/** Never a program: only a compiler may say what one does. */
function importedCard(
  { front, back, options, explanation = "", tags, source }: IncomingCard,
  id: string,
): ImportedCard {
  const unique = [...new Set(tags)];
  return options
    ? { id, kind: "choice", question: front, options, explanation, tags: unique, source, variants: [] }
    : { id, kind: "recall", front, back, explanation, tags: unique, source, variants: [] };
}

function changeFrom(before: ImportedCard | undefined, after: ImportedCard): keyof Changes {
  const content = (card: ImportedCard): string => {
    const { front, back, options } = knownCard(card);
    return JSON.stringify([front, back, options, card.explanation, card.tags]);
  };
  return !before ? "added" : content(before) === content(after) ? "unchanged" : "updated";
}

/** Adds cards to the imported deck of this name, or updates them there. No card is ever removed. */
export function installCards(home: string, name: string, incoming: IncomingCard[], omissions: Omissions): Installed {
  const path = installPath(home, name);
  const existing = importedCardsAt(path, name);
  const known = existing.map(knownCard);
  const marks = keptIds.read(home, name);
  const distinct = withGroupTags(withoutRepeats(incoming, omissions));
  const { ids, mended } = identify(known, distinct, marks);
  const arrivals = distinct.map((card, index) => ({ card, id: ids[index] ?? "" }));
  const arrived = new Set(ids);
  const missing = revisedCards(known, incoming).filter(({ id }) => !arrived.has(id)).length;
  const changes = { added: 0, updated: 0, unchanged: 0, missing };
  const cards = new Map(existing.map((card) => [card.id, card]));
  const hadMarks = marks.size > 0;
  for (const { card, id } of arrivals) {
    const imported = importedCard(card, id);
    changes[changeFrom(cards.get(id), imported)]++;
    cards.set(id, imported);
    const mark = markOf(card, id);
    if (mark) marks.set(id, mark);
    else marks.delete(id);
  }
  if (hadMarks || marks.size > 0) keptIds.write(home, name, marks);
  writeDeck(path, newDeck({ name, toolchains: {}, cards: [...cards.values()] }));
  return {
    changes,
    mended: mended.map(({ source }) => `${source.file}:${source.line}`),
    reviews: arrivals.flatMap(({ card: { reviews = [] }, id }) =>
      reviews.map(({ at, rating, durationMs }) => ({ deck: name, card: id, at, rating, durationMs })),
    ),
    suspended: arrivals.filter(({ card }) => card.suspended).map(({ id }) => id),
  };
}
