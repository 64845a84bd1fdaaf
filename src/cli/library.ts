/** Opens the decks and the progress that most commands work on. */
import { type CardRef, type OpenDeck, openDeck } from "../deck/catalog.ts";
import { locateDecks } from "../deck/locate.ts";
import { Progress } from "../progress/progress.ts";
import { applyEvent } from "../study/schedule.ts";
import { isUserError, UserError } from "../system/errors.ts";
import { userFolders } from "../system/folders.ts";
import { warn } from "./output.ts";

/** The stores are brought up to date when the process ends, however it does. */
export function openProgress(): Progress {
  const progress = new Progress(userFolders().home, applyEvent);
  for (const notice of progress.notices) warn(`doesit: ${notice}`);
  process.once("exit", () => progress.close());
  return progress;
}

/** The named decks, or all of them. Among all, a broken deck is named and the others still load. */
export async function openDecks(wanted: string[]): Promise<OpenDeck[]> {
  const { home, cache } = userFolders();
  const decks = new Map<string, OpenDeck>();
  for (const location of locateDecks(home, wanted)) {
    try {
      const deck = await openDeck(location, cache);
      decks.set(deck.name, deck);
    } catch (error) {
      if (wanted.length > 0 || !isUserError(error)) throw error;
      warn(`doesit: ${error.message}`);
    }
  }
  return [...decks.values()];
}

/** The named decks, or those picked for the daily review. A tag is looked for in every deck if those lack it. */
export async function openActiveDecks(wanted: string[], progress: Progress, tags: string[] = []): Promise<OpenDeck[]> {
  const decks = await openDecks(wanted);
  const active = decks.filter(({ name }) => wanted.length > 0 || !progress.settings.paused?.includes(name));
  const found = tags.every((tag) => active.some(({ cards }) => cards.some((card) => card.tags.includes(tag))));
  return found ? active : decks;
}

/** The decks' cards that have any of the tags. */
export function cardsTagged(decks: OpenDeck[], tags: string[] = []): CardRef[] {
  const cards = decks.flatMap((deck) => deck.cards);
  if (tags.length === 0) return cards;
  const known = new Set(cards.flatMap((card) => card.tags));
  const unknown = tags.find((tag) => !known.has(tag));
  if (unknown) throw new UserError(`No card has the tag "${unknown}". The tags are: ${[...known].sort().join(", ")}.`);
  return cards.filter((card) => card.tags.some((tag) => tags.includes(tag)));
}
