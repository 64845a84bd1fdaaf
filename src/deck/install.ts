import { existsSync } from "node:fs";
import { isUserError, UserError } from "../system/errors.ts";
import { count } from "../text/count.ts";
import { answerKeyOf, changedVariant } from "./answer-key.ts";
import { readDeck, writeDeck } from "./file.ts";
import { installPath } from "./locate.ts";
import type { Deck } from "./schema.ts";

function describeChanges(before: Deck, after: Deck): string {
  const old = new Map(before.cards.map((card) => [card.id, card]));
  const kept = after.cards.flatMap((card) => {
    const was = old.get(card.id);
    return was ? [{ was, card }] : [];
  });
  const changed = kept.filter(
    ({ was, card }) => changedVariant(answerKeyOf(was), answerKeyOf(card)) !== undefined,
  ).length;
  const edited = kept.filter(({ was, card }) => JSON.stringify(was) !== JSON.stringify(card)).length - changed;
  const parts: [number, string][] = [
    [after.cards.length - kept.length, "new"],
    [before.cards.length - kept.length, "removed"],
    [edited, "edited"],
    [changed, "with a changed answer, back for review if you had learned it"],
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
