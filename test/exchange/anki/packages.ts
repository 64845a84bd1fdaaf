/** Builds small Anki packages with nothing but Node. real-anki.test.ts holds the readers to Anki's own. */
import { zipSync } from "fflate";
import { PbfWriter } from "pbf";
import { withDatabase } from "../../../src/exchange/anki/sqlite.ts";

const BACK = "{{FrontSide}}<hr id=answer>";
export const BASIC = { name: "Basic", fields: ["Front", "Back"], templates: [["{{Front}}", `${BACK}{{Back}}`]] };
export const REVERSED = { ...BASIC, templates: [...BASIC.templates, ["{{Back}}", `${BACK}{{Front}}`]] };
export const CLOZE = { name: "Cloze", kind: 1, fields: ["Text"], templates: [["{{cloze:Text}}", "{{cloze:Text}}"]] };

const BLOCK = 128 * 1024;

function blockHeader(size, type, isLast) {
  const header = Buffer.alloc(3);
  header.writeUIntLE((size << 3) | (type << 1) | Number(isLast), 0, 3);
  return header;
}

/** A Zstandard frame that does not state its size: the bytes as raw blocks, then runs of zeros. */
export function zstd(bytes, zeroBlocks = 0) {
  const parts = [Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0, 0x58])];
  for (let start = 0; start < bytes.length; start += BLOCK) {
    const block = bytes.subarray(start, start + BLOCK);
    parts.push(blockHeader(block.length, 0, false), block);
  }
  for (let run = 0; run < zeroBlocks; run++) parts.push(blockHeader(BLOCK, 1, false), Buffer.alloc(1));
  return Buffer.concat([...parts, blockHeader(0, 0, true)]);
}

function message(write) {
  const writer = new PbfWriter();
  write(writer);
  return writer.finish();
}

function addOldSetup(database, { name, kind = 0, fields, templates }, scheduler) {
  const flds = fields.map((field) => ({ name: field }));
  const tmpls = templates.map(([qfmt, afmt]) => ({ name: "Card", qfmt, afmt }));
  const setup = [{ 1: { name, type: kind, flds, tmpls } }, { 1: { name: "Default" } }, { schedVer: scheduler }];
  database.run(
    "insert into col values (11, ?, ?, ?)",
    setup.map((part) => JSON.stringify(part)),
  );
}

function addCurrentSetup(database, { name, kind = 0, fields, templates }, scheduler) {
  database.run(`insert into col values (18, '', '', '');
    create table notetypes (id, name, config);
    create table fields (ntid, ord, name collate nocase, config, primary key (ntid, ord)) without rowid;
    create table templates (ntid, ord, name, config);
    create table decks as select 1 as id, 'Default' as name;
    create table config as select 'schedVer' as key, cast('${scheduler}' as blob) as val;`);
  database.run("insert into notetypes values (1, ?, ?)", [name, message((out) => out.writeVarintField(1, kind))]);
  for (const field of fields.entries()) database.run("insert into fields values (1, ?, ?, '')", field);
  for (const [ordinal, sides] of templates.entries()) {
    const config = message((out) => sides.map((side, index) => out.writeStringField(index + 1, side)));
    database.run("insert into templates values (1, ?, 'Card', ?)", [ordinal, config]);
  }
  database.run("pragma writable_schema = on; update sqlite_master set sql = replace(sql, 'nocase', 'unicase')");
}

/** One note with a card per ordinal. `log` is the first card's, as [button, kind, factor], a second apart. */
export function collection(fields, options = {}) {
  const { age = "old", noteType = BASIC, ordinals = [0], log = [], scheduler = 2, type = log.length && 2 } = options;
  return withDatabase(undefined, (database) => {
    database.run(`create table col (ver, models, decks, conf);
      create table notes (id, guid, mid, tags, flds);
      create table cards (id, nid, ord, did, odid, type, queue);
      create table revlog (id, cid, ease, type, factor, time);`);
    database.run("insert into notes values (1, 'guid', 1, ' one two ', ?)", [fields.join("\x1f")]);
    for (const card of ordinals.entries()) database.run(`insert into cards values (?, 1, ?, 1, 0, ${type}, 0)`, card);
    for (const [index, [button, kind, factor = 2500]] of log.entries()) {
      database.run("insert into revlog values (?, 0, ?, ?, ?, 700)", [(index + 1) * 1000, button, kind, factor]);
    }
    (age === "old" ? addOldSetup : addCurrentSetup)(database, noteType, scheduler);
    return database.export();
  });
}

export async function ankiPackage(fields, options = {}) {
  const database = await collection(fields, options);
  if (options.age !== "current") return zipSync({ "collection.anki2": database });
  const decoy = await collection(["Upgrade to read this", "please"]);
  return zipSync({ "collection.anki2": decoy, "collection.anki21b": zstd(database) });
}
