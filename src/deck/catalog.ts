/** Validating a big deck is slow, so it is done once; an index in the cache then gives each card on demand. */
import { closeSync, fstatSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { digest } from "../system/digest.ts";
import { writeCacheFile } from "../system/files.ts";
import { answerKeyOf } from "./answer-key.ts";
import { type CardKeys, hashOf } from "./card-keys.ts";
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
  /** In the order of `cards`. */
  keys: CardKeys;
}

type Sort = Pick<CardRef, "kind" | "tags" | "level">;

interface Head {
  about: About;
  sorts: Sort[];
  /** How `texts` is stored. */
  encoding: "latin1" | "utf16le";
}

/** No object a card, since parsing those would be most of a large deck's start-up. */
interface Index extends Head {
  /** A column each: a card's place in `sorts`, where its id and its answer key end in `texts`, where its JSON ends, and its id's hash. */
  numbers: Int32Array;
  texts: string;
  read(offset: number, bytes: number): Buffer;
}

const COLUMNS = 5;

/** Raise this when the index's layout, the deck schema or the answer key changes. */
const REVISION = 4;
const DEFAULT_LEVEL = 2;

/** The file is: a stamp, the sizes of the next four parts, the head, the numbers, the texts, and each card as JSON. */
const SIZES_BYTES = 64;

function readIndex(path: string, stamp: string): Index | undefined {
  try {
    // The file stays open, so a session keeps its cards even if the deck is replaced meanwhile.
    const file = openSync(path, "r");
    const read = (offset: number, bytes: number): Buffer => {
      const buffer = Buffer.allocUnsafeSlow(bytes);
      return buffer.subarray(0, readSync(file, buffer, 0, bytes, offset));
    };
    const start = stamp.length + SIZES_BYTES;
    const lead = read(0, start).toString();
    const [head = 0, numbers = 0, texts = 0, body = 0] = lead.slice(stamp.length).split(" ").map(Number);
    const bodyStart = start + head + numbers + texts;
    if (!lead.startsWith(stamp) || fstatSync(file).size !== bodyStart + body) {
      closeSync(file);
      return undefined;
    }
    const parsed: Head = JSON.parse(read(start, head).toString());
    return {
      ...parsed,
      numbers: new Int32Array(read(start + head, numbers).buffer),
      texts: read(start + head + numbers, texts).toString(parsed.encoding),
      read: (offset, bytes): Buffer => read(bodyStart + offset, bytes),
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
  const sorts = new Map<string, number>();
  const numbers = new Int32Array(cards.length * COLUMNS);
  let [texts, end] = ["", 0];
  const bodies = cards.map((card, index) => {
    const { id, kind, tags, level = DEFAULT_LEVEL } = card;
    const [sort, json, idEnd] = [JSON.stringify({ kind, tags, level }), JSON.stringify(card), texts.length + id.length];
    if (!sorts.has(sort)) sorts.set(sort, sorts.size);
    texts += id + answerKeyOf(card);
    end += Buffer.byteLength(json);
    for (const [column, value] of [sorts.get(sort) ?? 0, idEnd, texts.length, end, hashOf(id)].entries()) {
      numbers[column * cards.length + index] = value;
    }
    return json;
  });
  const head: Head = {
    about: { name, description, origin, toolchains, language: languages.size === 1 ? [...languages][0] : undefined },
    sorts: [...sorts.keys()].map((text) => JSON.parse(text)),
    encoding: /[\u0100-\uffff]/.test(texts) ? "utf16le" : "latin1",
  };
  const body = Buffer.from(bodies.join(""));
  const parts = [
    Buffer.from(JSON.stringify(head)),
    Buffer.from(numbers.buffer),
    Buffer.from(texts, head.encoding),
    body,
  ];
  const sizes = parts.map(({ length }) => length).join(" ");
  save(Buffer.concat([Buffer.from(stamp + sizes.padEnd(SIZES_BYTES)), ...parts]));
  return { ...head, numbers, texts, read: (offset, bytes): Buffer => body.subarray(offset, offset + bytes) };
}

/** What the cards of one open deck share. */
interface Shared extends CardKeys, Pick<Index, "about" | "sorts" | "read">, Pick<CardRef, "deck" | "file"> {
  sortPlaces: Int32Array;
  jsonEnds: Int32Array;
}

/** It holds only its place, since most of a large deck's cards are never looked at in one run. */
class IndexedCard implements CardRef {
  declare private readonly shared: Shared;
  declare private readonly place: number;

  constructor(shared: Shared, place: number) {
    this.shared = shared;
    this.place = place;
  }

  get deck(): string {
    return this.shared.deck;
  }

  get file(): string | undefined {
    return this.shared.file;
  }

  get id(): string {
    const { shared, place } = this;
    return shared.texts.slice(place === 0 ? 0 : shared.keyEnds[place - 1], shared.idEnds[place]);
  }

  get answerKey(): string {
    const { shared, place } = this;
    return shared.texts.slice(shared.idEnds[place], shared.keyEnds[place]);
  }

  get kind(): Card["kind"] {
    return this.sort.kind;
  }

  get tags(): string[] {
    return this.sort.tags;
  }

  get level(): number {
    return this.sort.level;
  }

  get toolchains(): Deck["toolchains"] {
    return this.shared.about.toolchains;
  }

  load(): Card {
    const { jsonEnds, read } = this.shared;
    const [from = 0, to = 0] = [jsonEnds[this.place - 1], jsonEnds[this.place]];
    return JSON.parse(read(from, to - from).toString());
  }

  private get sort(): Sort {
    return this.shared.sorts[this.shared.sortPlaces[this.place] as number] as Sort;
  }
}

export async function openDeck(location: DeckLocation, cache: string): Promise<OpenDeck> {
  const { path, place, name } = location;
  const stats = statSync(path, { throwIfNoEntry: false });
  const stamp = `${REVISION} ${stats?.ino} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs} `;
  // The stamp tells two files of one name apart, and a digest is not worth loading Node's crypto for.
  const indexName = join("decks", `${place === "file" ? digest(resolve(path)) : `${place}-${name}`}.index`);
  const index =
    readIndex(join(cache, indexName), stamp) ??
    buildIndex(await contentOf(location), stamp, (content) => writeCacheFile(cache, indexName, content));
  const deck = name ?? index.about.name;
  const file = place === "file" ? path : undefined;
  const { about, sorts, texts, numbers, read } = index;
  const length = numbers.length / COLUMNS;
  const column = (which: number): Int32Array => numbers.subarray(which * length, (which + 1) * length);
  const keys = { texts, idEnds: column(1), keyEnds: column(2), hashes: column(4) };
  const shared = { ...keys, sortPlaces: column(0), jsonEnds: column(3), about, sorts, read, deck, file };
  const cards = new Array<CardRef>(length);
  for (let at = 0; at < length; at++) cards[at] = new IndexedCard(shared, at);
  return { ...about, name: deck, path, place, cards, keys };
}
