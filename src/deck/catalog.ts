/** Validating a big deck is slow, so it is done once; an index in the cache then gives each card on demand. */
import { closeSync, fstatSync, openSync, readSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { digest } from "../system/digest.ts";
import { writeCacheFile } from "../system/files.ts";
import { answerKeyOf } from "./answer-key.ts";
import type { DeckLocation } from "./locate.ts";
import type { Card, Deck } from "./schema.ts";

/** What scheduling needs to know of a card. */
export interface CardRef {
  deck: string;
  id: string;
  kind: Card["kind"];
  tags: string[];
  level: number;
  answerKey: string;
  toolchains: Deck["toolchains"];
  load(): Card;
}

type About = Pick<Deck, "name" | "description" | "origin" | "toolchains">;

export interface OpenDeck extends About, Omit<DeckLocation, "name"> {
  cards: CardRef[];
}

type Row = [id: string, kind: Card["kind"], tags: string[], level: number, answerKey: string, bytes: number];

interface Index {
  about: About;
  rows: Row[];
  read(offset: number, bytes: number): Buffer;
}

/** Raise this when the index's layout, the deck schema or the answer key changes. */
const REVISION = 1;
const DEFAULT_LEVEL = 2;

/** The file is: a stamp, the sizes of the next two parts, the index as JSON, and each card as JSON. */
const SIZES_BYTES = 32;

function readIndex(path: string, stamp: string): Index | undefined {
  try {
    // The file stays open, so a session keeps its cards even if the deck is replaced meanwhile.
    const file = openSync(path, "r");
    const read = (offset: number, bytes: number): Buffer => {
      const buffer = Buffer.allocUnsafe(bytes);
      return buffer.subarray(0, readSync(file, buffer, 0, bytes, offset));
    };
    const start = stamp.length + SIZES_BYTES;
    const lead = read(0, start).toString();
    const [head = 0, body = 0] = lead.slice(stamp.length).split(" ").map(Number);
    if (!lead.startsWith(stamp) || fstatSync(file).size !== start + head + body) {
      closeSync(file);
      return undefined;
    }
    const { about, rows } = JSON.parse(read(start, head).toString());
    return { about, rows, read: (offset, bytes): Buffer => read(start + head + offset, bytes) };
  } catch {
    return undefined;
  }
}

async function buildIndex(path: string, stamp: string, save: (content: Buffer) => void): Promise<Index> {
  const { readDeck } = await import("./file.ts");
  const { name, description, origin, toolchains, cards } = readDeck(path);
  const about = { name, description, origin, toolchains };
  const texts: string[] = [];
  const rows = cards.map((card): Row => {
    const text = JSON.stringify(card);
    texts.push(text);
    return [card.id, card.kind, card.tags, card.level ?? DEFAULT_LEVEL, answerKeyOf(card), Buffer.byteLength(text)];
  });
  const [head, body] = [Buffer.from(JSON.stringify({ about, rows })), Buffer.from(texts.join(""))];
  save(Buffer.concat([Buffer.from(stamp + `${head.length} ${body.length}`.padEnd(SIZES_BYTES)), head, body]));
  return { about, rows, read: (offset, bytes): Buffer => body.subarray(offset, offset + bytes) };
}

export async function openDeck({ path, place, name }: DeckLocation, cache: string): Promise<OpenDeck> {
  const stats = statSync(path, { throwIfNoEntry: false });
  const stamp = digest(`${REVISION} ${stats?.ino} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`);
  const indexName = join("decks", `${digest(resolve(path))}.index`);
  const { about, rows, read } =
    readIndex(join(cache, indexName), stamp) ??
    (await buildIndex(path, stamp, (content) => writeCacheFile(cache, indexName, content)));
  const deck = name ?? about.name;
  let end = 0;
  const cards = rows.map(({ 0: id, 1: kind, 2: tags, 3: level, 4: answerKey, 5: bytes }): CardRef => {
    const offset = end;
    end += bytes;
    const load = (): Card => JSON.parse(read(offset, bytes).toString());
    return { deck, id, kind, tags, level, answerKey, toolchains: about.toolchains, load };
  });
  return { ...about, name: deck, path, place, cards };
}
