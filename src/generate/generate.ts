import { newDeck } from "../deck/file.ts";
import type { Deck } from "../deck/schema.ts";
import type { Judge } from "../languages/judge.ts";
import type { Destination } from "./destination.ts";
import { withLastingIds } from "./found/cards/ids.ts";
import { withoutRepeats } from "./found/cards/repeats.ts";
import type { Disagreement, Omission } from "./found/left-out.ts";
import { cardsFrom } from "./found/steps.ts";
import { lessonCards } from "./lessons/deck.ts";
import type { Sources } from "./sources.ts";
import { type ShowProgress, Tally } from "./tally.ts";

export interface Generation {
  deck: Deck;
  leftOut: Omission[];
  disagreements: Disagreement[];
}

/** Judges the documents' programs and makes a deck of them. Nothing is written. */
export async function generate(
  sources: Sources,
  destination: Destination,
  judge: Judge,
  show: ShowProgress,
): Promise<Generation> {
  const { sections, found, description, digest } = sources;
  const tally = new Tally(sections.length + found.length, show);
  const written = await lessonCards(sections, judge, tally);
  const previous = destination.previous?.cards ?? [];
  const yields = withoutRepeats(await tally.map(found, (section) => cardsFrom(section, judge)), previous);
  const made = yields.flatMap(({ cards }) => cards.map(({ card }) => card));
  const cards = [...written, ...withLastingIds(made, previous, new Set(written.map(({ id }) => id)))];
  const toolchains = await judge.toolchainNames(
    cards.flatMap(({ variants }) => variants.map(({ language }) => language)),
  );
  const documents = { paths: destination.documentPaths, digest };
  return {
    deck: newDeck({ name: destination.name, description, toolchains, documents, cards }),
    leftOut: yields.flatMap(({ omissions }) => omissions.toSorted((a, b) => a.line - b.line)),
    disagreements: yields.flatMap(({ disagreements }) => disagreements),
  };
}
