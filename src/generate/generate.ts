import { newDeck } from "../deck/file.ts";
import type { Deck } from "../deck/schema.ts";
import type { Judge } from "../languages/judge.ts";
import type { Destination } from "./destination.ts";
import { harvest } from "./found/harvest.ts";
import { withLastingIds } from "./found/ids.ts";
import type { Disagreement, Omission } from "./found/omission.ts";
import { withoutRepeats } from "./found/repeats.ts";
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
  const { sections, threads, description, digest } = sources;
  const tally = new Tally(sections.length + threads.length, show);
  const written = await lessonCards(sections, judge, tally);
  const harvests = withoutRepeats(await tally.map(threads, (thread) => harvest(thread, judge)));
  const found = withLastingIds(
    harvests.flatMap(({ cards }) => cards),
    destination.previous?.cards ?? [],
    new Set(written.map(({ id }) => id)),
  );
  const cards = [...written, ...found];
  const toolchains = await judge.toolchainNames(
    cards.flatMap(({ variants }) => variants.map(({ language }) => language)),
  );
  const documents = { paths: destination.documentPaths, digest };
  return {
    deck: newDeck({ name: destination.name, description, toolchains, documents, cards }),
    leftOut: harvests.flatMap(({ omissions }) => omissions.toSorted((a, b) => a.line - b.line)),
    disagreements: harvests.flatMap(({ disagreements }) => disagreements),
  };
}
