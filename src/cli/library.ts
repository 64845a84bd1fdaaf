/** Opens the decks and the progress that most commands work on. */
import { type OpenDeck, openDeck } from "../deck/catalog.ts";
import { locateDecks } from "../deck/locate.ts";
import { Progress } from "../progress/progress.ts";
import { applyEvent } from "../study/schedule.ts";
import { cardsIn, pickedDecks, type Scope } from "../study/scope.ts";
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

/** The decks and tags asked for. A tag that no card has is an error. */
export function scopeOf(decks: OpenDeck[], tags: string[] = []): Scope {
  const unknown = tags.find((tag) => !hasTag(decks, tag));
  if (unknown === undefined) return { decks, tags };
  const known = new Set(cardsIn({ decks }).flatMap((card) => card.tags));
  throw new UserError(`No card has the tag "${unknown}". The tags are: ${[...known].sort().join(", ")}.`);
}

function hasTag(decks: OpenDeck[], tag: string): boolean {
  return decks.some(({ cards }) => cards.some(({ tags }) => tags.includes(tag)));
}

/** The named decks, or those picked for the daily review. A tag that those lack is looked for in every deck. */
export async function openScope(wanted: string[], progress: Progress, tags: string[] = []): Promise<Scope> {
  const decks = await openDecks(wanted);
  const picked = wanted.length > 0 ? decks : pickedDecks(decks, progress);
  return scopeOf(tags.every((tag) => hasTag(picked, tag)) ? picked : decks, tags);
}
