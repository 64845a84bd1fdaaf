/** Which decks are in the daily review. It goes by names alone, so the others need not be opened. */
import type { DeckLocation } from "../deck/locate.ts";
import type { Goal, Settings } from "../progress/settings.ts";

export type Named = Pick<Required<DeckLocation>, "name" | "place">;

interface Chooser {
  settings: Settings;
  hasStudied(deck: string): boolean;
}

/** The first release had these, and reviews them unless they are paused. Any other built-in deck has to be asked for. */
const FIRST_DECKS = ["go", "go-interview", "rust"];

export function needsJoining({ name, place }: Named): boolean {
  return place === "built-in" && !FIRST_DECKS.includes(name);
}

/** The plan, up to and on its day. */
export function goalOn({ plan }: Settings, day: number): Goal | undefined {
  return plan && day <= plan.by ? plan : undefined;
}

/** The decks that the learner has installed, studied or asked for. */
export function ownDecks<Deck extends Named>(decks: Deck[], learner: Chooser): Deck[] {
  const { joined = [] } = learner.settings;
  return decks.filter(({ name, place }) => place === "installed" || joined.includes(name) || learner.hasStudied(name));
}

/** Until some are picked, a learner who came for a deck of their own or a later one is spared the first three. */
export function pickedDecks<Deck extends Named>(decks: Deck[], learner: Chooser): Deck[] {
  const { paused, joined = [] } = learner.settings;
  if (paused) {
    return decks.filter((deck) => !paused.includes(deck.name) && (!needsJoining(deck) || joined.includes(deck.name)));
  }
  const own = ownDecks(decks, learner);
  const cameForOthers = own.some((deck) => deck.place === "installed" || needsJoining(deck));
  return cameForOthers ? own : decks.filter((deck) => !needsJoining(deck));
}

/** The picked decks, and those of a plan while it lasts. */
export function dailyDecks<Deck extends Named>(decks: Deck[], learner: Chooser, day: number): Deck[] {
  const planned = goalOn(learner.settings, day)?.decks ?? [];
  const spared = planned.length > 0 && learner.settings.paused === undefined;
  const picked = spared ? ownDecks(decks, learner) : pickedDecks(decks, learner);
  return decks.filter((deck) => picked.includes(deck) || planned.includes(deck.name));
}

/** The built-in decks that the learner has neither taken nor turned down. */
export function newcomerDecks<Deck extends Named>(decks: Deck[], learner: Chooser, day: number): Deck[] {
  const daily = dailyDecks(decks, learner, day);
  const { paused = [] } = learner.settings;
  return decks.filter((deck) => needsJoining(deck) && !daily.includes(deck) && !paused.includes(deck.name));
}
