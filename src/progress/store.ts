/** A store is a snapshot of one deck's progress, or of the settings, that saves replaying the journals. */
import { isAscii } from "node:buffer";
import { existsSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import Conf from "conf";
import { digest } from "../system/digest.ts";
import { errorCode, isUserError } from "../system/errors.ts";
import { makeUnsharedFolder } from "../system/files.ts";
import { SETTINGS } from "./events.ts";
import { refuseIfNewer } from "./newer.ts";
import type { Positions } from "./state.ts";
import type { Table } from "./table.ts";

/** The start of a row of the first release. */
export type Row = [card: string, order: number, rest: unknown, phase?: string, s?: number, d?: number, reps?: number];

export interface Snapshot {
  /** What the first release reads and writes. Left empty, they tell it to replay the journals. */
  positions: Positions;
  rows: Row[];
  /** In the settings store: the decks that had any events at these positions. */
  decks?: string[];
  /** The positions of `table`. Both are missing from a store that the first release wrote. */
  taken?: Positions;
  table?: Table;
}

const VERSION = 1;
const [QUOTE, BACKSLASH] = [0x22, 0x5c];

/** The checksum is what tells a hand-edited store from a good one. */
function serialize(snapshot: Snapshot): string {
  const body = JSON.stringify(snapshot);
  return `{"format":"doesit-store","version":${VERSION},"checksum":"${digest(body)}","snapshot":${body}}\n`;
}

function decode(bytes: Buffer): string {
  return bytes.toString(isAscii(bytes) ? "latin1" : "utf8");
}

/** A store ends in its table's two long strings, which JSON.parse would spend most of its time copying. */
function parse(bytes: Buffer): { version: number; checksum: string; snapshot: Snapshot } {
  const [opening, between, closing] = ['"records":"', '","texts":"', '"}}}\n'];
  const start = bytes.indexOf(opening);
  const recordsEnd = bytes.indexOf(QUOTE, start + opening.length);
  const textsEnd = bytes.indexOf(QUOTE, recordsEnd + between.length);
  const isPlain =
    Math.min(start, recordsEnd, textsEnd) >= 0 &&
    bytes.toString("latin1", recordsEnd, recordsEnd + between.length) === between &&
    bytes.toString("latin1", textsEnd) === closing &&
    !bytes.includes(BACKSLASH, start);
  if (!isPlain) return JSON.parse(decode(bytes).trimStart());
  const stored = JSON.parse(`${decode(bytes.subarray(0, start)).trimStart()}${opening}${closing}`);
  Object.assign(stored.snapshot?.table ?? {}, {
    records: decode(bytes.subarray(start + opening.length, recordsEnd)),
    texts: decode(bytes.subarray(recordsEnd + between.length, textsEnd)),
  });
  return stored;
}

function deserialize(path: string, bytes: Buffer): Snapshot {
  const stored = parse(bytes);
  refuseIfNewer(path, stored, VERSION);
  const body = bytes.subarray(bytes.indexOf('"snapshot":') + '"snapshot":'.length, bytes.lastIndexOf("}"));
  if (stored.version !== VERSION || stored.checksum !== digest(body)) throw new SyntaxError("wrong checksum");
  return stored.snapshot;
}

/** The digest keeps `Team` and `team` apart on a file system that ignores case. */
function storeName(deck: string): string {
  return deck === SETTINGS ? "settings" : `${deck}.${digest(deck, 6)}`;
}

export function storePath(folder: string, deck: string): string {
  return join(folder, `${storeName(deck)}.json`);
}

/** conf would hand over decoded text, and the checksum is of the bytes. */
export function readStore(folder: string, deck: string): Snapshot | "missing" | "damaged" {
  const path = storePath(folder, deck);
  if (!existsSync(path)) return "missing";
  try {
    return deserialize(path, readFileSync(path));
  } catch (error) {
    if (isUserError(error)) throw error;
    return errorCode(error) === "ENOENT" ? "missing" : "damaged";
  }
}

/** Keeps a bad store under another name. False if the folder does not allow it. */
export function setStoreAside(folder: string, deck: string): boolean {
  const path = storePath(folder, deck);
  try {
    renameSync(path, `${path}.damaged-${Date.now()}`);
    return true;
  } catch {
    return false;
  }
}

/**
 * conf does not notice a short write, so it writes a draft that is read back before it replaces the store.
 * A failure loses nothing: the old store stays, and the journals hold the rest.
 */
export function writeStore(folder: string, deck: string, snapshot: Snapshot): void {
  const configName = `${storeName(deck)}.${process.pid}`;
  const draft = join(folder, `${configName}.tmp`);
  const text = serialize(snapshot);
  try {
    makeUnsharedFolder(folder);
    try {
      new Conf({ cwd: folder, configName, fileExtension: "tmp", serialize: (): string => text }).store = { snapshot };
      if (readFileSync(draft, "utf8") === text) renameSync(draft, storePath(folder, deck));
    } finally {
      rmSync(draft, { force: true });
    }
  } catch {}
}
