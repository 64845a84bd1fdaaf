import { basename } from "node:path";
import type { Database } from "sql.js";
import { isUserError, reasonFor, UserError } from "../../system/errors.ts";
import { paragraphs } from "../../text/prose.ts";
import { proseOf } from "../html/read.ts";
import type { IncomingCard, Sides } from "../incoming.ts";
import { withinLimit } from "../nesting.ts";
import { Omissions } from "../omissions.ts";
import { clozeBack } from "../paragraphs.ts";
import { hasMedia, isOnlyMedia } from "../pictures.ts";
import { unpackCollection } from "./archive.ts";
import { isImageOcclusion } from "./cloze.ts";
import { type NoteType, readSetup } from "./collection.ts";
import { readReviews } from "./reviews.ts";
import { eachRow, withDatabase } from "./sqlite.ts";
import { type Rendered, render } from "./template.ts";

const NEW_TYPE = 0;
const SUSPENDED_QUEUE = -1;
const ANSWER_RULE = /<hr id=["']?answer["']?\s*\/?>/i;
/** A card in a filtered deck keeps its own deck in `odid`. */
const CARDS = `
  select c.id, c.ord, iif(c.odid, c.odid, c.did), c.type, c.queue, cast(n.guid as text), n.mid, n.tags, n.flds
  from cards c join notes n on n.id = c.nid order by n.id, c.ord`;

type Row = [
  id: number,
  ordinal: number,
  deck: number,
  type: number,
  queue: number,
  guid: string,
  noteType: number,
  tags: string,
  fields: string,
];
type Template = NoteType["templates"][number];

/** Whether the note gives a side nothing but a picture, whatever words the template puts round it. */
function showsOnlyMedia({ shown }: Rendered, noteFields: string[]): boolean {
  return isOnlyMedia(proseOf(noteFields.map((name) => shown.get(name) ?? "").join(" "), new Omissions()));
}

/** Undefined for a card whose question or answer is a picture. */
function sidesOf(
  template: Template,
  { fields: noteFields }: NoteType,
  fields: Map<string, string>,
  clozeNumber: number,
  omissions: Omissions,
): (Sides & { explanation: string }) | undefined {
  const prose = (html: string): string => proseOf(html, omissions);
  const question = render(template.front, { fields, clozeNumber, side: "front" });
  const front = prose(question.html);
  const answer = render(template.back, { fields, clozeNumber, side: "back" });
  // The front stays on the screen, so a back that repeats it above the rule loses that part.
  const parts = answer.html.split(ANSWER_RULE).map(prose);
  const back = paragraphs(...(parts.length > 1 && parts[0] === front ? parts.slice(1) : parts));
  const answers = question.answers.map(prose);
  const unasked = noteFields.filter((name) => !question.shown.has(name));
  if (hasMedia(front) && showsOnlyMedia(question, noteFields)) return undefined;
  if (answers.length > 0 ? answers.every(isOnlyMedia) : hasMedia(back) && showsOnlyMedia(answer, unasked))
    return undefined;
  return {
    front,
    back: clozeBack(answers, back),
    explanation: paragraphs(...question.hints.map(prose).filter((hint) => !back.includes(hint))),
  };
}

function recordUnplayable({ name }: NoteType, { front, back }: Template, omissions: Omissions): void {
  if (/<script/i.test(front + back)) omissions.add("script", name);
  if (/\{\{tts |\[anki:tts/.test(front + back)) omissions.add("speech", name);
}

/** A card as Anki's browser finds it, with the start of its first field. */
function nameOf(id: number, [first = ""]: string[]): string {
  const start = proseOf(first, new Omissions()).replace(/\s+/g, " ").slice(0, 40);
  return `cid:${id} ${JSON.stringify(start)}`;
}

function cardsIn(database: Database, path: string, omissions: Omissions): IncomingCard[] {
  const file = basename(path);
  const { noteTypes, decks, schedulerVersion } = readSetup(database);
  const histories = readReviews(database, schedulerVersion);
  const positions = new Map<string, number>();

  function cardOf(row: Row): IncomingCard | undefined {
    const [id, ordinal, deck, type, queue, guid, noteTypeId, tags, joinedFields] = row;
    const line = positions.get(guid) ?? positions.size + 1;
    positions.set(guid, line);
    const values = joinedFields.split("\x1f");
    const name = (): string => nameOf(id, values);
    const noteType = noteTypes.get(noteTypeId);
    const template = noteType?.templates[noteType.isCloze ? 0 : ordinal];
    if (!template || isImageOcclusion(joinedFields)) {
      omissions.add(template ? "occlusion" : "no-template", name());
      return undefined;
    }
    const group = decks.get(deck) ?? "";
    const special = { Tags: tags, Type: noteType.name, Deck: group, Subdeck: group.replace(/.*::/, "") };
    const fields = new Map(Object.entries({ ...special, Card: template.name, [`c${ordinal + 1}`]: "1" }));
    for (const [position, field] of noteType.fields.entries()) fields.set(field, values[position] ?? "");
    const sides = sidesOf(template, noteType, fields, ordinal + 1, omissions);
    if (!sides) omissions.add("media-only", name());
    if (!sides || !omissions.admits(sides, name)) return undefined;
    recordUnplayable(noteType, template, omissions);
    // A new card with a history was reset, by a release that logged nothing.
    const reviews = type === NEW_TYPE ? [] : histories.get(id);
    if (!reviews) omissions.add("no-history", name());
    return {
      front: sides.front,
      back: sides.back,
      explanation: sides.explanation,
      name: hasMedia(sides.front) ? name() : undefined,
      anki: { guid, ordinal },
      tags: tags.split(/\s+/).filter(Boolean),
      group,
      source: { file, line },
      reviews,
      suspended: queue === SUSPENDED_QUEUE,
    };
  }

  const cards: IncomingCard[] = [];
  for (const row of eachRow<Row>(database, CARDS)) {
    const card = withinLimit(
      () => `${path}: cid:${row[0]}`,
      () => cardOf(row),
    );
    if (card) cards.push(card);
  }
  return cards;
}

/** The cards of an .apkg or .colpkg, of any age. A card's source line is its note's position in the package. */
export async function readPackage(path: string, archive: Uint8Array, omissions: Omissions): Promise<IncomingCard[]> {
  try {
    const collection = unpackCollection(path, archive);
    return await withDatabase(collection, (database) => cardsIn(database, path, omissions));
  } catch (error) {
    if (isUserError(error)) throw error;
    throw new UserError(`${path}: can't read this Anki package: ${reasonFor(error)}. Export it from Anki again.`);
  }
}
