import { createHash } from "node:crypto";
import { strToU8, zipSync } from "fflate";
import type { Database } from "sql.js";
import { htmlOf } from "../html/write.ts";
import type { Note } from "../notes.ts";
import { NOTE_TYPE } from "./note-type.ts";
import { withDatabase } from "./sqlite.ts";

/** Schema 11, the one that every Anki client can import. */
const TABLES = `
  create table col (id integer primary key, crt int, mod int, scm int, ver int, dty int, usn int, ls int,
    conf text, models text, decks text, dconf text, tags text);
  create table notes (id integer primary key, guid text, mid int, mod int, usn int, tags text, flds text, sfld int,
    csum int, flags int, data text);
  create table cards (id integer primary key, nid int, did int, ord int, mod int, usn int, type int, queue int,
    due int, ivl int, factor int, reps int, lapses int, left int, odue int, odid int, flags int, data text);
  create table revlog (id integer primary key, cid int, usn int, ease int, ivl int, lastIvl int, factor int,
    time int, type int);
  create table graves (usn int, oid int, type int);`;

const DECK = { mod: 0, usn: 0, desc: "", dyn: 0, conf: 1, collapsed: false, extendNew: 0, extendRev: 0 };
const DAY_COUNTS = { lrnToday: [0, 0], revToday: [0, 0], newToday: [0, 0], timeToday: [0, 0] };
const DEFAULT_OPTIONS = {
  ...{ id: 1, name: "Default", mod: 0, usn: 0, maxTaken: 60, autoplay: true, timer: 0, replayq: true, dyn: false },
  new: { delays: [1, 10], ints: [1, 4, 0], initialFactor: 2500, order: 1, perDay: 20, bury: false },
  rev: { ease4: 1.3, ivlFct: 1, maxIvl: 36_500, perDay: 200, hardFactor: 1.2, bury: false },
  lapse: { delays: [10], leechAction: 1, leechFails: 8, minInt: 1, mult: 0 },
};

function jsonById(items: { id: number }[]): string {
  return JSON.stringify(Object.fromEntries(items.map((item) => [item.id, item])));
}

/** What Anki looks duplicates up by. */
function checksum(text: string): number {
  return createHash("sha1").update(text).digest().readUInt32BE();
}

function fill(database: Database, notes: Note[], now: number): void {
  const seconds = Math.floor(now / 1000);
  const deckNames = ["Default", ...new Set(notes.map(({ deck }) => deck))];
  database.run(`${TABLES} begin;`);
  database.run("insert into col values (1, ?, ?, ?, 11, 0, 0, 0, ?, ?, ?, ?, '{}')", [
    seconds,
    now,
    now,
    JSON.stringify({ schedVer: 2, nextPos: notes.length + 1 }),
    jsonById([NOTE_TYPE]),
    jsonById(deckNames.map((name, index) => ({ id: index + 1, name, ...DECK, ...DAY_COUNTS }))),
    jsonById([DEFAULT_OPTIONS]),
  ]);
  for (const [index, { guid, deck, front, back, tags }] of notes.entries()) {
    // Anki reads an id as the time of creation, and refuses one in the future.
    const id = now - notes.length + index;
    const fields = [front, back].map((prose) => htmlOf(prose, { highlighted: true })).join("\x1f");
    const note = [id, guid, NOTE_TYPE.id, seconds, ` ${tags.join(" ")} `, fields, front, checksum(front)];
    const card = [id, id, deckNames.indexOf(deck) + 1, seconds, index + 1];
    database.run("insert into notes values (?, ?, ?, ?, 0, ?, ?, ?, ?, 0, '')", note);
    database.run("insert into cards values (?, ?, ?, 0, ?, 0, 0, 0, ?, 0, 0, 0, 0, 0, 0, 0, 0, '')", card);
  }
  database.run("commit");
}

/** An .apkg of new cards. Anki updates a note that it already has when `now` is later than its last change. */
export function packageOf(notes: Note[], now: number): Promise<Uint8Array> {
  return withDatabase(undefined, (database) => {
    fill(database, notes, now);
    return zipSync({ "collection.anki2": database.export(), media: strToU8("{}") });
  });
}
