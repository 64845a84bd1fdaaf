import type { OpenDeck } from "../../deck/catalog.ts";
import { LANGUAGE_WORDS } from "../../text/languages.ts";

/** Decks by their language, in the order in which languages are listed, and then the rest. */
export function deckGroups(decks: OpenDeck[]): { title: string; decks: OpenDeck[] }[] {
  const titles = [...Object.entries(LANGUAGE_WORDS).map(([name, { title }]) => [name, title]), [undefined, "Other"]];
  return titles
    .map(([name, title = ""]) => ({ title, decks: decks.filter(({ language }) => language === name) }))
    .filter((group) => group.decks.length > 0);
}
