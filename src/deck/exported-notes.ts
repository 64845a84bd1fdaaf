/** Remembers which variant has which Anki note, from one export to the next. */
import * as z from "zod/mini";
import { isUserError } from "../system/errors.ts";
import { firstHolders, type Holder, holderSchema, holdersOf } from "./note-numbers.ts";
import { DeckRecords } from "./records.ts";
import type { Card, Deck } from "./schema.ts";

export const exportedNotes = new DeckRecords(
  "anki-notes",
  z.array(holderSchema),
  "Restore it, or delete it: the next export may then move programs between the notes of a card.",
);

/** The holders of every card that the deck has, or had when it was last exported. */
export function holdersByCard(home: string, { name, cards }: Deck): Map<string, Holder[]> {
  const records = exportedNotes.read(home, name);
  for (const card of cards) if (card.variants.length > 0) records.set(card.id, holdersOf(card, records.get(card.id)));
  return records;
}

/**
 * The first release kept no record of its exports. So before a deck is replaced, each card that would be numbered
 * anew is recorded as it stands. Failing that is no reason to keep the old deck; the next export names the cause.
 */
export function keepNoteNumbers(home: string, name: string, before: Deck, after: Deck): void {
  const order = (card: Card): string => JSON.stringify(firstHolders(card).map(({ id }) => id));
  const orders = new Map(after.cards.map((card) => [card.id, order(card)]));
  const renumbered = before.cards.filter((card) => card.variants.length > 0 && orders.get(card.id) !== order(card));
  try {
    const records = exportedNotes.read(home, name);
    const unrecorded = renumbered.filter(({ id }) => !records.has(id));
    for (const card of unrecorded) records.set(card.id, firstHolders(card));
    if (unrecorded.length > 0) exportedNotes.write(home, name, records);
  } catch (error) {
    if (!isUserError(error)) throw error;
  }
}
