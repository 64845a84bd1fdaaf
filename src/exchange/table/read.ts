import { UserError } from "../../system/errors.ts";
import { paragraphs } from "../../text/prose.ts";
import { clozeAnswers, clozeNumbers, clozeText, isImageOcclusion } from "../anki/cloze.ts";
import { proseOf } from "../html/read.ts";
import type { IncomingCard, Remarks, Sides, TextFile } from "../incoming.ts";
import { clozeBack, trimmed } from "../paragraphs.ts";
import { ankiTable, spreadsheetTable } from "./columns.ts";
import { unguarded } from "./formulas.ts";
import { isAnkiHeaderLine, readPreamble } from "./preamble.ts";
import { findSeparator, type Row, readRows, separatorCalled } from "./rows.ts";

export interface Sheet {
  file: TextFile;
  /** Anki's header lines; none in a spreadsheet. */
  settings: Map<string, string>;
  rows: Row[];
}

type NoteCard = Sides & { ordinal: number; explanation?: string };

const KNOWN_NOTE_TYPE = /^(?:basic|cloze|doesit)/i;

export function readSheet(file: TextFile, separator?: string): Sheet {
  const { settings, body: text } = readPreamble(file.text);
  const declared = separatorCalled(settings.get("sep") ?? settings.get("separator") ?? "");
  settings.delete("sep");
  const body = { ...file, text };
  const comment = settings.size > 0 ? "#" : undefined;
  const rows = readRows(body, separator ?? findSeparator(body, declared), comment);
  if (rows[0]?.cells.slice(1).some(isAnkiHeaderLine)) {
    throw new UserError(`${file.path}:${rows[0].line}: Anki's # lines have left the first column. Move them back.`);
  }
  return { file, settings, rows };
}

/** Old releases of Anki export HTML as .txt, with no header line to say so. */
function isOldAnkiExport({ name, text }: TextFile): boolean {
  return /\.txt$/i.test(name) && /<br ?\/?>|<\/(?:div|b|i|u|span|pre)>|<img src|&(?:nbsp|lt|amp);|\[sound:/.test(text);
}

function holdsHtml({ file, settings }: Sheet, { notify }: Remarks): boolean {
  const declared = settings.get("html");
  if (declared) return declared.toLowerCase() === "true";
  const guess = isOldAnkiExport(file);
  if (guess) notify(`${file.path}: read as HTML. If it is plain text, add the first line "#html:false".`);
  return guess;
}

/** A text export has no templates, so the cards of a note follow from its clozes and the name of its type. */
function cardsOfNote(fields: string[], noteType: string, prose: (field: string) => string): NoteCard[] {
  const text = /^basic/i.test(noteType) ? undefined : fields.find((field) => clozeNumbers(field).length > 0);
  if (text) {
    const others = fields.filter((field) => field !== text).map((field) => prose(clozeText(field)));
    const whole = [prose(clozeText(text)), ...others].filter(Boolean).join("\n");
    return clozeNumbers(text).map((number) => ({
      ordinal: number - 1,
      front: prose(clozeText(text, number)),
      back: clozeBack(clozeAnswers(text, number).map(prose), whole),
    }));
  }
  const [front = "", back = "", ...rest] = fields.map(prose);
  const isOptional = /optional reversed/i.test(noteType);
  const isReversed = isOptional ? Boolean(rest[0]) : /reversed/i.test(noteType);
  const explanation = paragraphs(...rest.slice(isOptional ? 1 : 0));
  const forward = { ordinal: 0, front, back, explanation };
  return isReversed ? [forward, { ordinal: 1, front: back, back: front, explanation }] : [forward];
}

/** The cards of an Anki text export or a spreadsheet. `wanted` is the user's choice of front and back columns. */
export function cardsOfSheet(sheet: Sheet, wanted: string[] | undefined, remarks: Remarks): IncomingCard[] {
  const { file, settings } = sheet;
  const { omissions } = remarks;
  const isFromAnki = !wanted && [...settings.keys()].some((key) => /^(?:separator|columns|\w+ column)$/.test(key));
  const { columns, rows } = isFromAnki
    ? ankiTable(sheet.rows, settings)
    : spreadsheetTable(file, sheet.rows, wanted, remarks);
  const prose = holdsHtml(sheet, remarks) ? (field: string): string => proseOf(field, omissions) : trimmed;
  return rows.flatMap(({ cells, line }) => {
    const cell = (position?: number): string => (position === undefined ? "" : (cells[position] ?? ""));
    const name = `${file.name}:${line}`;
    if (cells.some(isImageOcclusion)) {
      omissions.add("occlusion", name);
      return [];
    }
    const guid = cell(columns.guid).trim();
    const tags = `${settings.get("tags") ?? ""} ${unguarded(cell(columns.tags))}`;
    const noteType = cell(columns.noteType) || (settings.get("notetype") ?? "");
    if (noteType && !KNOWN_NOTE_TYPE.test(noteType)) omissions.add("custom-type", noteType);
    return cardsOfNote(columns.fields.map(cell), noteType, prose)
      .filter((card) => omissions.admits(card, name))
      .map(({ ordinal, ...card }) => ({
        ...card,
        anki: guid ? { guid, ordinal } : undefined,
        tags: tags.split(isFromAnki ? /\s+/ : /[\s,;]+/).filter(Boolean),
        group: cell(columns.deck).trim(),
        source: { file: file.name, line },
      }));
  });
}
