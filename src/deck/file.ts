import { writeWhole } from "../system/files.ts";
import { readVersionedJson } from "../text/json.ts";
import { printableJson } from "../text/printable.ts";
import { DECK_FORMAT, DECK_VERSION } from "./format.ts";
import { type Deck, deckSchema } from "./schema.ts";

export function readDeck(path: string): Deck {
  return readVersionedJson(path, {
    format: DECK_FORMAT,
    version: DECK_VERSION,
    schema: deckSchema,
    noun: "deck",
    remedy: "Make it again with `doesit generate` or `doesit import`.",
  });
}

/** Parsing first puts the fields in a fixed order, and never lets a deck be written that could not be read. */
export function writeDeck(path: string, deck: Deck): void {
  writeWhole(path, printableJson(deckSchema.parse(deck)));
}

export function newDeck(fields: Omit<Deck, "format" | "version">): Deck {
  return { format: DECK_FORMAT, version: DECK_VERSION, ...fields };
}
