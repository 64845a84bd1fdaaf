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

interface Head {
  about: About;
  sorts: Sort[];
  /** How `texts` is stored. */
  encoding: "latin1" | "utf16le";
}

/** No object a card, since parsing those would be most of a large deck's start-up. */
interface Index extends Head {
  /** For each card: its place in `sorts`, where its id and its answer key end in `texts`, and where its JSON ends. */
  numbers: Int32Array;
  texts: string;
  read(offset: number, bytes: number): Buffer;
}

const NUMBERS = 4;

/** Raise this when the index's layout, the deck schema or the answer key changes. */
const REVISION = 3;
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
  const numbers = new Int32Array(cards.length * NUMBERS);
  let [texts, end] = ["", 0];
  const bodies = cards.map((card, index) => {
    const { id, kind, tags, level = DEFAULT_LEVEL } = card;
    const [sort, json, idEnd] = [JSON.stringify({ kind, tags, level }), JSON.stringify(card), texts.length + id.length];
    if (!sorts.has(sort)) sorts.set(sort, sorts.size);
    texts += id + answerKeyOf(card);
    end += Buffer.byteLength(json);
    numbers.set([sorts.get(sort) ?? 0, idEnd, texts.length, end], index * NUMBERS);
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

/** A class, so that thousands of cards share one `load`. */
class IndexedCard implements CardRef {
  readonly id: string;
  readonly kind: Card["kind"];
  readonly tags: string[];
  readonly level: number;
  readonly answerKey: string;
  readonly toolchains: Deck["toolchains"];

  constructor(
    readonly deck: string,
    readonly file: string | undefined,
    private readonly index: Index,
    /** Where its numbers start. */
    private readonly at: number,
  ) {
    const { numbers, texts, sorts, about } = index;
    const { kind, tags, level } = sorts[numbers[at] as number] as Sort;
    this.id = texts.slice(at === 0 ? 0 : numbers[at + 2 - NUMBERS], numbers[at + 1]);
    this.kind = kind;
    this.tags = tags;
    this.level = level;
    this.answerKey = texts.slice(numbers[at + 1], numbers[at + 2]);
    this.toolchains = about.toolchains;
  }

  load(): Card {
    const { numbers, read } = this.index;
    const [from = 0, to = 0] = [numbers[this.at + 3 - NUMBERS], numbers[this.at + 3]];
    return JSON.parse(read(from, to - from).toString());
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
  const cards: CardRef[] = [];
  for (let at = 0; at < index.numbers.length; at += NUMBERS) cards.push(new IndexedCard(deck, file, index, at));
  return { ...index.about, name: deck, path, place, cards };
}
