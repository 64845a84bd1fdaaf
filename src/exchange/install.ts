import { existsSync } from "node:fs";
import { newDeck, readDeck, writeDeck } from "../deck/file.ts";
import { installPath } from "../deck/locate.ts";
import type { PastReview } from "../deck/review.ts";
import type { RecallCard } from "../deck/schema.ts";
import { UserError } from "../system/errors.ts";
import { identified, isImported, repeatKey, revisedCards } from "./identity.ts";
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
  reviews: PastReview[];
  suspended: string[];
}

function importedCardsAt(path: string, name: string): RecallCard[] {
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

/** Always a recall card: only a compiler may write the answer of a card that the product grades. */
function recallCard({ id, front, back, explanation = "", tags, source }: IncomingCard & { id: string }): RecallCard {
  return { id, kind: "recall", front, back, explanation, tags: [...new Set(tags)], source, variants: [] };
}

function changeFrom(before: RecallCard | undefined, after: RecallCard): keyof Changes {
  const content = ({ front, back, explanation, tags }: RecallCard): string =>
    JSON.stringify([front, back, explanation, tags]);
  return !before ? "added" : content(before) === content(after) ? "unchanged" : "updated";
}

/** Adds cards to the imported deck of this name, or updates them there. No card is ever removed. */
export function installCards(home: string, name: string, incoming: IncomingCard[], omissions: Omissions): Installed {
  const path = installPath(home, name);
  const existing = importedCardsAt(path, name);
  const arrivals = identified(existing, withGroupTags(withoutRepeats(incoming, omissions)));
  const arrived = new Set(arrivals.map(({ id }) => id));
  const missing = revisedCards(existing, incoming).filter(({ id }) => !arrived.has(id)).length;
  const changes = { added: 0, updated: 0, unchanged: 0, missing };
  const cards = new Map(existing.map((card) => [card.id, card]));
  for (const card of arrivals.map(recallCard)) {
    changes[changeFrom(cards.get(card.id), card)]++;
    cards.set(card.id, card);
  }
  writeDeck(path, newDeck({ name, toolchains: {}, cards: [...cards.values()] }));
  return {
    changes,
    reviews: arrivals.flatMap(({ id, reviews = [] }) => reviews.map((review) => ({ deck: name, card: id, ...review }))),
    suspended: arrivals.filter(({ suspended }) => suspended).map(({ id }) => id),
  };
}
