/** `generate --draft`: found cards become lessons, for a person to edit and keep. */
import { existsSync, realpathSync, statSync } from "node:fs";
import { sep } from "node:path";
import { newDeck } from "../../deck/file.ts";
import type { Card, CodeCard, Source } from "../../deck/schema.ts";
import type { Judge } from "../../languages/judge.ts";
import { UserError } from "../../system/errors.ts";
import { fenced, paragraphs } from "../../text/prose.ts";
import { withLastingIds } from "../found/cards/ids.ts";
import type { Part, Section } from "../found/read/section.ts";
import { type Generation, generate } from "../generate.ts";
import { lessonsIn } from "../lessons/file.ts";
import { idOf } from "../lessons/read.ts";
import { labelsFor, sectionOf } from "../lessons/write.ts";
import type { Sources } from "../sources.ts";
import type { ShowProgress } from "../tally.ts";
import { changeLedger, type FoundCard, readLedger } from "./ledger.ts";
import { nearMissesOf } from "./near-misses.ts";
import { placeDrafts } from "./place.ts";

export interface Drafting {
  generation: Generation;
  /** The cards that this run wrote. */
  added: CodeCard[];
  /** How many near misses it found that were not known. */
  nearMisses: number;
  lessons: string[];
}

/** How many paragraphs on each side of a block are its passage. */
const AROUND = 2;

/** Each step of a transcript has a line of its own. */
function holdsLine({ line: first, text }: Part, line: number): boolean {
  return line >= first && line <= first + text.trimEnd().split("\n").length;
}

/** The prose around a block, as its document has it. */
function passageAt({ file, line }: Source, sections: Section[]): string {
  for (const { parts, title } of sections.filter(({ place }) => place.file === file)) {
    const index = parts.findIndex((part) => part.type === "code" && holdsLine(part, line));
    if (index < 0) continue;
    const near = parts
      .slice(Math.max(0, index - AROUND), index + AROUND + 1)
      .filter(({ type }) => type !== "boilerplate");
    return paragraphs(
      title,
      ...near.map(({ type, text, labels }) =>
        type === "code" || type === "output" ? fenced(text, labels?.[0]) : text,
      ),
    );
  }
  return "";
}

/** The folder may lie among the documents, and its own files are no source of drafts. */
function outside(folder: string, sections: Section[]): Section[] {
  if (!existsSync(folder)) return sections;
  const inside = realpathSync(folder) + sep;
  return sections.filter(({ place: { path } }) => !existsSync(path) || !realpathSync(path).startsWith(inside));
}

export function checkDraftFolder(folder: string, paths: string[]): void {
  if (!existsSync(folder)) return;
  if (!statSync(folder).isDirectory()) throw new UserError(`${folder}: this is a file. --draft takes a folder.`, 2);
  if (paths.some((path) => existsSync(path) && realpathSync(path) === realpathSync(folder))) {
    throw new UserError(`${folder}: this is the folder of the documents. Give --draft a folder of its own.`, 2);
  }
}

function programsOf({ variants }: Card): string[] {
  return variants.map(({ code }) => code);
}

/** Writes what neither the lessons nor the ledger know. The lessons go first: after a crash, they still tell. */
function addNew(folder: string, offered: FoundCard[]): Omit<Drafting, "generation"> {
  const sections = lessonsIn(folder).flatMap((file) => file.sections);
  const { found, decisions } = readLedger(folder);
  const written = new Set(sections.map(idOf));
  const decided = new Set(decisions.map(({ id }) => id));
  const known = new Set(found.map(({ card }) => card.id));
  // A near miss that no one has looked at may since have become a card.
  const settled = found.filter(({ card, leftOut }) => !leftOut || decided.has(card.id) || written.has(card.id));
  const seen = new Set([
    ...settled.flatMap(({ card }) => programsOf(card)),
    ...sections.flatMap(({ programs }) => programs.map(({ code }) => code)),
  ]);
  const news = offered.filter(({ card }) => {
    const [own = ""] = programsOf(card);
    if (known.has(card.id) || (seen.has(own) && !written.has(card.id))) return false;
    for (const code of programsOf(card)) seen.add(code);
    return true;
  });
  const drafts = news.filter(({ card, leftOut }) => !leftOut && !written.has(card.id));
  const lessons = placeDrafts(
    folder,
    drafts.map(({ card, lesson }) => ({ document: card.source.file, text: lesson })),
  );
  changeLedger(folder, (ledger) => ({ found: [...ledger.found, ...news] }));
  return { added: drafts.map(({ card }) => card), nearMisses: news.filter(({ leftOut }) => leftOut).length, lessons };
}

/** `earlier` are the cards of a deck that was made from the same documents, whose ids have progress. */
export async function draft(
  sources: Sources,
  folder: string,
  earlier: Card[],
  judge: Judge,
  show: ShowProgress,
): Promise<Drafting> {
  const { found: known } = readLedger(folder);
  const ids = new Set(known.map(({ card }) => card.id));
  const drafted = known.flatMap(({ card, leftOut }) => (leftOut ? [] : card));
  const offered = known.flatMap(({ card, leftOut }) => (leftOut ? card : []));
  const cards = [...drafted, ...earlier.filter(({ id }) => !ids.has(id))];
  const previous = newDeck({ name: "drafts", toolchains: {}, cards });
  const destination = { name: previous.name, path: folder, installed: false, documentPaths: [], previous };
  const found = outside(folder, sources.found);
  const generation = await generate({ ...sources, sections: [], found }, destination, judge, show);
  const made = generation.deck.cards.filter((card): card is CodeCard => card.variants.length > 0);
  const misses = await nearMissesOf(found, generation.leftOut, judge, show);
  const near = withLastingIds(
    misses.map(({ card }) => card),
    offered,
    new Set(made.map(({ id }) => id)),
  );
  const labelsOf = await labelsFor([...made, ...near], judge);
  const foundCard = (card: CodeCard, leftOut?: string): FoundCard => {
    return { card, lesson: sectionOf(card, labelsOf), passage: passageAt(card.source, found), leftOut };
  };
  const all = [...made.map((card) => foundCard(card)), ...near.map((card, at) => foundCard(card, misses[at]?.reason))];
  return { generation, ...addNew(folder, all) };
}
