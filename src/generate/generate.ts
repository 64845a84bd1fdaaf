import { newDeck } from "../deck/file.ts";
import type { Deck, LanguageName } from "../deck/schema.ts";
import type { Judge } from "../languages/judge.ts";
import { withDeclarations } from "./declarations.ts";
import type { Destination } from "./destination.ts";
import { withLastingIds } from "./found/cards/ids.ts";
import { withoutRepeats } from "./found/cards/repeats.ts";
import type { Disagreement, Omission } from "./found/left-out.ts";
import { evidentLanguage } from "./found/read/block-language.ts";
import type { Section } from "./found/read/section.ts";
import { cardsFrom, type Yield } from "./found/steps.ts";
import { lessonCards } from "./lessons/deck.ts";
import { refuseLessonsOnProject, withProjectHints } from "./project-hint.ts";
import { pathToProject } from "./project-link.ts";
import type { Sources } from "./sources.ts";
import { type ShowProgress, Tally } from "./tally.ts";

export interface Generation {
  deck: Deck;
  leftOut: Omission[];
  disagreements: Disagreement[];
}

function languagesIn({ parts }: Section): LanguageName[] {
  return parts.flatMap((part) => (part.type === "code" && evidentLanguage(part)?.name) || []);
}

/** Judges the documents' programs and makes a deck of them. Nothing is written. */
export async function generate(
  sources: Sources,
  destination: Destination,
  judge: Judge,
  show: ShowProgress,
): Promise<Generation> {
  const { sections, found, description, digest } = sources;
  if (!judge.project) refuseLessonsOnProject(sections);
  // A fault in the project must stop the run, where a missing compiler only leaves blocks out.
  await judge.openProject([
    ...sections.flatMap(({ programs }) => programs.map(({ language }) => language)),
    ...found.flatMap(languagesIn),
  ]);
  const tally = new Tally(sections.length + found.length, show);
  const written = await lessonCards(sections, judge, tally);
  const previous = destination.previous?.cards ?? [];
  const yieldOf = async (section: Section): Promise<Yield> => {
    const made = await cardsFrom(section, judge);
    return judge.project ? made : withProjectHints(section, made);
  };
  const yields = withoutRepeats(await tally.map(found, yieldOf), previous);
  const made = yields.flatMap(({ cards }) => cards.map(({ card }) => card));
  const all = [...written, ...withLastingIds(made, previous, new Set(written.map(({ id }) => id)))];
  const cards = await Promise.all(all.map((card) => withDeclarations(card, judge)));
  const toolchains = await judge.toolchainNames(
    cards.flatMap(({ variants }) => variants.map(({ language }) => language)),
  );
  const documents = { paths: destination.documentPaths, digest };
  const project = judge.project && {
    path: pathToProject(destination.path, judge.project),
    languageVersions: await judge.projectVersions(
      cards.flatMap(({ variants }) => variants.map(({ language }) => language)),
    ),
  };
  return {
    deck: newDeck({ name: destination.name, description, toolchains, documents, project, cards }),
    leftOut: yields.flatMap(({ omissions }) => omissions.toSorted((a, b) => a.line - b.line)),
    disagreements: yields.flatMap(({ disagreements }) => disagreements),
  };
}
