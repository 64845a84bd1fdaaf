import { newDeck } from "../deck/file.ts";
import type { Deck } from "../deck/schema.ts";
import type { Judge } from "../languages/judge.ts";
import type { Destination } from "./destination.ts";
import { DocumentsDigest, isReadme, readDocument } from "./document.ts";
import { lessonCards } from "./lessons/deck.ts";
import { isLesson, readLesson, type Section } from "./lessons/read.ts";
import { type ShowProgress, Tally } from "./tally.ts";
import { walk } from "./walk.ts";

export async function generate(
  paths: string[],
  destination: Destination,
  judge: Judge,
  show: ShowProgress,
): Promise<Deck> {
  const digest = new DocumentsDigest();
  const sections: Section[] = [];
  let description: string | undefined;
  for (const place of walk(paths).places) {
    const document = await readDocument(place);
    if ("reason" in document) continue;
    digest.add(document);
    if (isLesson(document)) {
      const lesson = readLesson(document);
      sections.push(...lesson.sections);
      description ??= lesson.description;
    } else if (isReadme(document)) description = readLesson(document).description ?? description;
  }
  const cards = await lessonCards(sections, judge, new Tally(sections.length, show));
  const toolchains = await judge.toolchainNames(cards.flatMap((card) => card.variants.map((v) => v.language)));
  const documents = { paths: destination.documentPaths, digest: digest.value() };
  return newDeck({ name: destination.name, description, toolchains, documents, cards });
}
