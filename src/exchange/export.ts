import { extname } from "node:path";
import { exportedNotes, holdersByCard } from "../deck/exported-notes.ts";
import { readDeck } from "../deck/file.ts";
import { locateDecks } from "../deck/locate.ts";
import type { PastReview } from "../deck/review.ts";
import { isUserError, UserError } from "../system/errors.ts";
import { writeWhole } from "../system/files.ts";
import { packageOf } from "./anki/write.ts";
import { notesOf } from "./notes.ts";
import { historyTable } from "./table/history.ts";
import { tableOf } from "./table/write.ts";

const SEPARATOR_BY_EXTENSION: Record<string, "comma" | "tab"> = { ".csv": "comma", ".tsv": "tab" };

/** Writes the named decks, or all of them, and says how many notes that was. */
export async function exportDecks(
  home: string,
  wanted: string[],
  out: string,
  now: number,
  notify: (notice: string) => void,
): Promise<number> {
  const extension = extname(out).toLowerCase();
  const separator = SEPARATOR_BY_EXTENSION[extension];
  if (!separator && extension !== ".apkg") {
    throw new UserError(`${out}: the extension picks the format. End the name with .apkg, .csv or .tsv.`, 2);
  }
  const decks = locateDecks(home, wanted).map(({ path, name }) => {
    const deck = readDeck(path);
    return { ...deck, name: name ?? deck.name };
  });
  const twin = decks.find(({ name }, index) => decks.findIndex((other) => other.name === name) < index);
  if (twin) throw new UserError(`Two of these decks are named "${twin.name}". Export one of them.`, 2);
  const numbered = decks.map((deck) => ({ deck, holders: holdersByCard(home, deck) }));
  const notes = numbered.flatMap(({ deck, holders }) => notesOf(deck, holders));
  writeWhole(out, separator ? tableOf(notes, separator) : await packageOf(notes, now));
  try {
    for (const { deck, holders } of numbered) if (holders.size > 0) exportedNotes.write(home, deck.name, holders);
  } catch (error) {
    if (!isUserError(error)) throw error;
    notify(`${error.message} The export is whole, but a later one may move programs between the notes of a card.`);
  }
  return notes.length;
}

/** Writes the reviews of the named decks, or all of them, and says how many that was. Removed decks count too. */
export function exportHistory(home: string, wanted: string[], out: string, history: PastReview[]): number {
  const separator = SEPARATOR_BY_EXTENSION[extname(out).toLowerCase()];
  if (!separator) throw new UserError(`${out}: the history is a table. End the name with .csv or .tsv.`, 2);
  const reviewed = new Set(history.map(({ deck }) => deck));
  const names = wanted.flatMap((argument) =>
    reviewed.has(argument)
      ? argument
      : locateDecks(home, [argument]).map(({ name, path }) => name ?? readDeck(path).name),
  );
  const reviews = history.filter(({ deck }) => wanted.length === 0 || names.includes(deck));
  writeWhole(out, historyTable(reviews, separator));
  return reviews.length;
}
