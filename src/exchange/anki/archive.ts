import { type UnzipFileInfo, unzipSync } from "fflate";
import { UserError } from "../../system/errors.ts";
import { unpackZstd } from "./zstd.ts";

const LIMIT_MIB = 512;
const LIMIT = LIMIT_MIB * 2 ** 20;
const ZSTD_COLLECTION = "collection.anki21b";
/** Newest first. Beside a newer one, collection.anki2 holds only a note that asks for an upgrade. */
const COLLECTIONS = [ZSTD_COLLECTION, "collection.anki21", "collection.anki2"];

export function isZip(bytes: Buffer): boolean {
  return bytes.toString("latin1", 0, 4) === "PK\x03\x04";
}

function entriesOf(archive: Uint8Array): UnzipFileInfo[] {
  const entries: UnzipFileInfo[] = [];
  unzipSync(archive, {
    filter(entry): boolean {
      entries.push(entry);
      return false;
    },
  });
  return entries;
}

/** The SQLite database in an Anki package. Media files are never unpacked. */
export function unpackCollection(path: string, archive: Uint8Array): Uint8Array {
  const entries = entriesOf(archive);
  const [entry] = COLLECTIONS.flatMap((name) => entries.filter((candidate) => candidate.name === name));
  if (!entry) {
    throw new UserError(`${path}: this archive holds no Anki collection. If it is a spreadsheet, save it as CSV.`);
  }
  const { name } = entry;
  const fits = entries.every((other) => other.name !== name || other.originalSize <= LIMIT);
  const file = fits ? unzipSync(archive, { filter: (other) => other.name === name })[name] : undefined;
  const database = file && name === ZSTD_COLLECTION ? unpackZstd(file, LIMIT) : file;
  if (database) return database;
  throw new UserError(
    `${path}: this collection unpacks past the limit of ${LIMIT_MIB} MiB. Export fewer decks from Anki at a time.`,
  );
}
