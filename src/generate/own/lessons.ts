/** The user's own lessons. Each card is a file, so that two terminals or two machines never write to the same one. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { newDeck } from "../../deck/file.ts";
import type { Card, Deck } from "../../deck/schema.ts";
import type { Judge } from "../../languages/judge.ts";
import { isUserError } from "../../system/errors.ts";
import { withDeclarations } from "../declarations.ts";
import type { Destination } from "../destination.ts";
import { cardOf, LessonMistakes, mistakeAt } from "../lessons/cards.ts";
import { LessonFile, lessonsIn } from "../lessons/file.ts";
import { idOf, type Section } from "../lessons/read.ts";
import { labelsFor, proseText, sectionOf } from "../lessons/write.ts";
import { pathToProject } from "../project-link.ts";
import { type ShowProgress, Tally } from "../tally.ts";
import type { OwnCard } from "./snippet.ts";

export interface Placed {
  id: string;
  path: string;
  isNew: boolean;
}

export function ownLessons(home: string, deck: string): string {
  return join(home, "lessons", deck);
}

/** A card that is there already is left as it is, but for an explanation that it lacks. */
export async function placeOwn(folder: string, card: OwnCard, date: string, judge: Judge): Promise<Placed> {
  const labelsOf = await labelsFor([card], judge);
  const [own] = card.variants;
  const version = own && labelsOf(own).find((label) => label === own.languageVersion);
  const isSame = (section: Section): boolean =>
    idOf(section) === card.id ||
    section.programs.some(({ code, languageVersion }) => code === own?.code && languageVersion === version);
  for (const file of lessonsIn(folder)) {
    const section = file.sections.find(isSame);
    if (!section) continue;
    const line = section.programs[0]?.line;
    const isTold = section.explanation.join("\n\n").includes(card.explanation);
    if (line && !isTold) file.replace({ line, end: line }, proseText(card.explanation) ?? "");
    return { id: idOf(section) ?? card.id, path: file.place.path, isNew: false };
  }
  let name = `${date}-${card.id}`;
  while (existsSync(join(folder, `${name}.md`))) name += "-2";
  const path = join(folder, `${name}.md`);
  LessonFile.open({ path, file: `${name}.md` })?.append(sectionOf(card, labelsOf));
  return { id: card.id, path, isNew: true };
}

export function ownSections(folder: string): Section[] {
  return lessonsIn(folder).flatMap((file) => file.sections);
}

/** A lesson that can't be judged now costs only its changes: its card stays as the deck has it. */
export async function ownCards(
  sections: Section[],
  judge: Judge,
  show: ShowProgress,
): Promise<{ cards: Card[]; mistakes: string[] }> {
  const results = await new Tally(sections.length, show).map(sections, async (section) => {
    try {
      return await withDeclarations(await cardOf(section, judge), judge);
    } catch (error) {
      if (error instanceof LessonMistakes) return error.mistakes;
      if (isUserError(error)) return [mistakeAt(section, section.line, error.message)];
      throw error;
    }
  });
  return {
    cards: results.filter((result): result is Card => !Array.isArray(result)),
    mistakes: results.filter((result) => Array.isArray(result)).flat(),
  };
}

/** The deck with these cards in place of those with their ids, or at its end. No card is ever taken out. */
export function deckWith(
  { name, path, previous }: Destination,
  cards: Card[],
  toolchains: Deck["toolchains"],
  { project }: Judge,
): Deck {
  const byId = new Map([...(previous?.cards ?? []), ...cards].map((card) => [card.id, card]));
  return newDeck({
    documents: { paths: [], digest: "" },
    ...previous,
    name,
    toolchains: { ...previous?.toolchains, ...toolchains },
    ...(project && { project: { path: pathToProject(path, project) } }),
    cards: [...byId.values()],
  });
}
