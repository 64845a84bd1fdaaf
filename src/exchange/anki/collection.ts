import { PbfReader } from "pbf";
import type { Database } from "sql.js";
import { select } from "./sqlite.ts";

export interface NoteType {
  name: string;
  isCloze: boolean;
  fields: string[];
  templates: { name: string; front: string; back: string }[];
}

/** The parts of a collection that schema 11 keeps as JSON, and later schemas in tables of protocol buffers. */
export interface Setup {
  noteTypes: Map<number, NoteType>;
  decks: Map<number, string>;
  schedulerVersion: number;
}

interface JsonNoteType {
  name: string;
  type: number;
  flds: { name: string }[];
  tmpls: { name: string; qfmt: string; afmt: string }[];
}

const CLOZE_KIND = 1;
const FIRST_SCHEMA_WITH_TABLES = 15;

function byId<From, To>(json: string, convert: (value: From) => To): Map<number, To> {
  return new Map(Object.entries<From>(JSON.parse(json)).map(([id, value]) => [Number(id), convert(value)]));
}

function setupFromJson(database: Database): Setup {
  const [[models, decks, config] = ["", "", ""]] = select<[string, string, string]>(
    database,
    "select models, decks, conf from col",
  );
  return {
    noteTypes: byId(models, ({ name, type, flds, tmpls }: JsonNoteType) => ({
      name,
      isCloze: type === CLOZE_KIND,
      fields: flds.map((field) => field.name),
      templates: tmpls.map((template) => ({ name: template.name, front: template.qfmt, back: template.afmt })),
    })),
    decks: byId(decks, ({ name }: { name: string }) => name),
    schedulerVersion: JSON.parse(config).schedVer ?? 1,
  };
}

/** One numbered field of a protocol buffer. */
function fieldOf<T>(message: Uint8Array, number: number, read: (reader: PbfReader) => T): T | undefined {
  const found: T[] = [];
  new PbfReader(message).readFields((tag, _, reader) => tag === number && found.push(read(reader)), undefined);
  return found.at(-1);
}

/** SQLite won't open a table that names a collation it lacks. No query here compares names, so any will do. */
function forgetAnkiCollation(database: Database): void {
  database.run(`pragma writable_schema = on;
    update sqlite_master set sql = replace(sql, 'unicase', 'nocase');
    pragma writable_schema = reset`);
}

function setupFromTables(database: Database): Setup {
  forgetAnkiCollation(database);
  const rows = (query: string): [id: number, name: string, config: Uint8Array][] => select(database, query);
  const text = (config: Uint8Array, number: number): string =>
    fieldOf(config, number, (reader) => reader.readString()) ?? "";
  const noteTypes = new Map<number, NoteType>();
  for (const [id, name, config] of rows("select id, name, config from notetypes")) {
    const isCloze = fieldOf(config, 1, (reader) => reader.readVarint()) === CLOZE_KIND;
    noteTypes.set(id, { name, isCloze, fields: [], templates: [] });
  }
  for (const [id, name] of rows("select ntid, name, config from fields order by ord")) {
    noteTypes.get(id)?.fields.push(name);
  }
  for (const [id, name, config] of rows("select ntid, name, config from templates order by ord")) {
    noteTypes.get(id)?.templates.push({ name, front: text(config, 1), back: text(config, 2) });
  }
  const [scheduler] = select<[number]>(database, "select cast(val as integer) from config where key = 'schedVer'");
  return {
    noteTypes,
    decks: new Map(select<[number, string]>(database, "select id, replace(name, char(31), '::') from decks")),
    schedulerVersion: scheduler?.[0] ?? 1,
  };
}

export function readSetup(database: Database): Setup {
  const [[schema] = [0]] = select<[number]>(database, "select ver from col");
  return schema < FIRST_SCHEMA_WITH_TABLES ? setupFromJson(database) : setupFromTables(database);
}
