/** Opens the decks and the progress that most commands work on. */
import { type OpenDeck, openDeck } from "../deck/catalog.ts";
import { type DeckLocation, knownDecks, locateDecks } from "../deck/locate.ts";
import { Progress } from "../progress/progress.ts";
import { dailyDecks } from "../study/picked.ts";
import type { Wanted } from "../study/queue.ts";
import { applyEvent } from "../study/schedule.ts";
import { cardsIn, learnerDay, missesIn, type Scope } from "../study/scope.ts";
import { isUserError, UserError } from "../system/errors.ts";
import { userFolders } from "../system/folders.ts";
import { didYouMean } from "../text/suggest.ts";
import { warn } from "./output.ts";

/** The options by which a command is pointed at some cards. */
export interface Narrowing {
  tag?: string[];
  level?: number[];
}

/** The stores are brought up to date when the process ends, however it does. */
export function openProgress(): Progress {
  const progress = new Progress(userFolders().home, applyEvent);
  for (const notice of progress.notices) warn(`doesit: ${notice}`);
  process.once("exit", () => progress.close());
  return progress;
}

/** Unless they were `named`, a broken deck is reported and the others still load. */
async function openAll(locations: DeckLocation[], named: boolean): Promise<OpenDeck[]> {
  const { cache } = userFolders();
  const decks = new Map<string, OpenDeck>();
  for (const location of locations) {
    try {
      const deck = await openDeck(location, cache);
      decks.set(deck.name, deck);
    } catch (error) {
      if (named || !isUserError(error)) throw error;
      warn(`doesit: ${error.message}`);
    }
  }
  return [...decks.values()];
}

/** The named decks, or all of them. */
export function openDecks(wanted: string[]): Promise<OpenDeck[]> {
  return openAll(locateDecks(userFolders().home, wanted), wanted.length > 0);
}

function hasTag(decks: Scope["decks"], tag: string): boolean {
  return decks.some(({ cards }) => cards.some(({ tags }) => tags.includes(tag)));
}

/** The decks, tags and levels asked for. To ask for what no card has is an error. */
export function scopeOf(decks: Scope["decks"], { tag: tags = [], level: levels = [] }: Narrowing = {}): Scope {
  const unknown = tags.find((tag) => !hasTag(decks, tag));
  if (unknown !== undefined) {
    const known = [...new Set(cardsIn({ decks }).flatMap((card) => card.tags))].sort();
    const choice = known.length > 0 ? `The tags are: ${known.join(", ")}.` : "These cards have no tags.";
    throw new UserError(`No card has the tag "${unknown}".${didYouMean(unknown, known)} ${choice}`);
  }
  const wanted: Wanted = { tags, levels };
  if (levels.length === 0 || cardsIn({ decks, ...wanted }).length > 0) return { decks, ...wanted };
  const known = [...new Set(cardsIn({ decks, tags }).map(({ level }) => level))].sort();
  throw new UserError(`None of these cards has level ${levels.join(" or ")}. Their levels are: ${known.join(", ")}.`);
}

/**
 * The named decks, or the daily review, for which no other deck is opened unless a quiz's misses are in it. A tag that
 * the daily decks lack is looked for in every deck.
 */
export async function openScope(wanted: string[], progress: Progress, narrowing: Narrowing = {}): Promise<Scope> {
  if (wanted.length > 0) return scopeOf(await openDecks(wanted), narrowing);
  const today = learnerDay(progress, Date.now());
  let unopened = knownDecks(userFolders().home);
  const open = (some: DeckLocation[]): Promise<OpenDeck[]> => {
    unopened = unopened.filter((location) => !some.includes(location));
    return openAll(some, false);
  };
  let daily = await open(dailyDecks(unopened, progress, today));
  // A broken deck is no reason to be spared the built-in ones.
  if (daily.length === 0) daily = await open(dailyDecks(unopened, progress, today));
  if (narrowing.tag?.some((tag) => !hasTag(daily, tag)))
    return scopeOf([...daily, ...(await open(unopened))], narrowing);
  const others = await open(unopened.filter(({ name }) => progress.summonedIn(name).length > 0));
  return { ...scopeOf(daily, narrowing), misses: missesIn(others, progress) };
}
