import { existsSync } from "node:fs";
import { isUserError, UserError } from "../system/errors.ts";
import { count } from "../text/count.ts";
import { changesBetween } from "./changes.ts";
import { keepNoteNumbers } from "./exported-notes.ts";
import { readDeck, writeDeck } from "./file.ts";
import { installPath } from "./locate.ts";
import type { Deck } from "./schema.ts";

function describeChanges(before: Deck, after: Deck): string {
  const { added, changed, removed, changedAnswers } = changesBetween(before, after);
  const parts: [number, string][] = [
    [added, "new"],
    [removed, "removed"],
    [changed - changedAnswers, "edited"],
    [changedAnswers, "with a changed answer, back for review if you had learned it"],
  ];
  return (
    parts.flatMap(([amount, what]) => (amount > 0 ? `${count(amount, "card")} ${what}` : [])).join(", ") || "up to date"
  );
}

/**
 * Installs a fetched deck under `name`, and says what that changed. It replaces only a deck from the same origin.
 * Its own name stays in the file, which is how an update finds it at the origin again.
 */
export function installFetched(home: string, deck: Deck, origin: string, name = deck.name): string {
  const path = installPath(home, name);
  const before = existsSync(path) ? readInstalled(path, name) : undefined;
  if (before && (before.origin !== origin || before.name !== deck.name)) {
    throw new UserError(
      `There is already a deck named "${name}". Add this one with --name, or first run \`doesit decks remove ${name}\`.`,
    );
  }
  if (before) keepNoteNumbers(home, name, before, deck);
  writeDeck(path, { ...deck, documents: undefined, origin });
  return `${name}: ${before ? describeChanges(before, deck) : `added ${count(deck.cards.length, "card")}`}.`;
}

function readInstalled(path: string, name: string): Deck {
  try {
    return readDeck(path);
  } catch (error) {
    if (!isUserError(error)) throw error;
    throw new UserError(`${error.message} To replace it, first run \`doesit decks remove ${name}\`.`);
  }
}
