/** Validating a big deck is slow, so it is done once; an index in the cache then gives each card on demand. */
import { closeSync, fstatSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { digest } from "../system/digest.ts";
import { writeCacheFile } from "../system/files.ts";
import { answerKeyOf } from "./answer-key.ts";
import type { DeckLocation } from "./locate.ts";
import type { Card, Deck, LanguageName } from "./schema.ts";

/** What scheduling needs to know of a card. */
export interface CardRef {
  deck: string;
  id: string;
  kind: Card["kind"];
  tags: string[];
  level: number;
  answerKey: string;
  toolchains: Deck["toolchains"];
  /** The path of its deck, if that is not installed. */
  file?: string;
  load(): Card;
}

interface About extends Pick<Deck, "name" | "description" | "origin" | "toolchains"> {
  /** That of all its programs, if they have one. */
  language?: LanguageName;
}

export interface OpenDeck extends About, Omit<DeckLocation, "name"> {
  cards: CardRef[];
}

type Sort = Pick<CardRef, "kind" | "tags" | "level">;

/** A column for each fact, since that is parsed much faster than a row a card. */
interface Head {
  about: About;
  ids: string[];
  answerKeys: string[];
  /** Where each card's JSON ends. */
  ends: number[];
  /** Each card's place in `sorts`. */
  sortOf: number[];
  sorts: Sort[];
}

interface Index extends Head {
  read(offset: number, bytes: number): Buffer;
}

/** Raise this when the index's layout, the deck schema or the answer key changes. */
const REVISION = 2;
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
    return {
      ...JSON.parse(read(start, head).toString()),
      read: (offset, bytes): Buffer => read(start + head + offset, bytes),
    };
  } catch {
    return undefined;
  }
}

/** The tests validate the built-in decks, so a first run need not. One that has been damaged gets the usual message. */
async function contentOf({ path, place }: DeckLocation): Promise<Deck> {
  try {
    if (place === "built-in") return JSON.parse(readFileSync(path, "utf8"));
  } catch {}
  return (await import("./file.ts")).readDeck(path);
}

function buildIndex(deck: Deck, stamp: string, save: (content: Buffer) => void): Index {
  const { name, description, origin, toolchains, cards } = deck;
  const languages = new Set(cards.flatMap(({ variants }) => variants.map(({ language }) => language)));
  const texts = cards.map((card) => JSON.stringify(card));
  const sortTexts = cards.map(({ kind, tags, level = DEFAULT_LEVEL }) => JSON.stringify({ kind, tags, level }));
  const places = new Map([...new Set(sortTexts)].map((text, place) => [text, place]));
  let end = 0;
  const head: Head = {
    about: { name, description, origin, toolchains, language: languages.size === 1 ? [...languages][0] : undefined },
    ids: cards.map(({ id }) => id),
    answerKeys: cards.map(answerKeyOf),
    ends: texts.map((text) => {
      end += Buffer.byteLength(text);
      return end;
    }),
    sortOf: sortTexts.map((text) => places.get(text) as number),
    sorts: [...places.keys()].map((text) => JSON.parse(text)),
  };
  const [start, body] = [Buffer.from(JSON.stringify(head)), Buffer.from(texts.join(""))];
  save(Buffer.concat([Buffer.from(stamp + `${start.length} ${body.length}`.padEnd(SIZES_BYTES)), start, body]));
  return { ...head, read: (offset, bytes): Buffer => body.subarray(offset, offset + bytes) };
}

export async function openDeck(location: DeckLocation, cache: string): Promise<OpenDeck> {
  const { path, place, name } = location;
  const stats = statSync(path, { throwIfNoEntry: false });
  const stamp = `${REVISION} ${stats?.ino} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs} `;
  // The stamp tells two files of one name apart, and a digest is not worth loading Node's crypto for.
  const indexName = join("decks", `${place === "file" ? digest(resolve(path)) : `${place}-${name}`}.index`);
  const { about, ids, answerKeys, ends, sortOf, sorts, read } =
    readIndex(join(cache, indexName), stamp) ??
    buildIndex(await contentOf(location), stamp, (content) => writeCacheFile(cache, indexName, content));
  const deck = name ?? about.name;
  const { toolchains } = about;
  const file = place === "file" ? path : undefined;
  const cardAt = (index: number): Card => {
    const from = ends[index - 1] ?? 0;
    return JSON.parse(read(from, (ends[index] as number) - from).toString());
  };
  const cards = ids.map((id, index): CardRef => {
    const { kind, tags, level } = sorts[sortOf[index] as number] as Sort;
    const answerKey = answerKeys[index] as string;
    return { deck, id, kind, tags, level, answerKey, toolchains, file, load: (): Card => cardAt(index) };
  });
  return { ...about, name: deck, path, place, cards };
}
