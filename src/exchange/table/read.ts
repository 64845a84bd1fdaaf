import { UserError } from "../../system/errors.ts";
import { paragraphs } from "../../text/prose.ts";
import { clozeAnswers, clozeNumbers, clozeText, hasDoubtfulHint, isImageOcclusion } from "../anki/cloze.ts";
import type { Content, IncomingCard, Remarks, TextFile } from "../incoming.ts";
import { withinLimit } from "../nesting.ts";
import type { Omissions } from "../omissions.ts";
import { clozeBack } from "../paragraphs.ts";
import { type Choices, choicesOfRows } from "./choices.ts";
import { ankiTable, spreadsheetTable, startsWithHeader } from "./columns.ts";
import { unguarded } from "./formulas.ts";
import { cellReader } from "./markup.ts";
import { isAnkiHeaderLine, readPreamble } from "./preamble.ts";
import { commentLines, findSeparator, type Row, readRows, separatorCalled } from "./rows.ts";

export interface Sheet {
  file: TextFile;
  /** Anki's header lines; none in a spreadsheet. */
  settings: Map<string, string>;
  rows: Row[];
}

type NoteCard = Content & { ordinal: number; explanation?: string };

const KNOWN_NOTE_TYPE = /^(?:basic|cloze|doesit)/i;
/** Anki passes over every row that starts with #, but `#[derive(Copy)]` and `#include` start questions. */
const COMMENT = "# ";

export function readSheet(file: TextFile, omissions: Omissions, separator?: string): Sheet {
  const { settings, body: text } = readPreamble(file.text);
  const declared = separatorCalled(settings.get("sep") ?? settings.get("separator") ?? "");
  settings.delete("sep");
  const body = { ...file, text };
  const comment = settings.size > 0 ? COMMENT : undefined;
  const rows = readRows(body, separator ?? findSeparator(body, declared), comment);
  for (const line of comment ? commentLines(rows, body, comment) : []) omissions.add("comment", `${file.name}:${line}`);
  if (rows[0]?.cells.slice(1).some(isAnkiHeaderLine)) {
    throw new UserError(`${file.path}:${rows[0].line}: Anki's # lines have left the first column. Move them back.`);
  }
  return { file, settings, rows };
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

/** A row of a multiple-choice table. Its second field is the key, which `choices` has made sense of. */
function cardOfQuestion(
  [question = "", , ...rest]: string[],
  choices: Exclude<Choices, { flaw: string }>,
  prose: (field: string) => string,
): NoteCard {
  const card = { ordinal: 0, front: prose(question), explanation: paragraphs(...rest.map(prose)) };
  if ("back" in choices) return { ...card, back: prose(choices.back) };
  // An option such as `<br>` is what the question is about, even in HTML.
  const options = choices.options.map(({ text, correct }) => ({ text: prose(text) || text, correct }));
  return { ...card, back: options.find(({ correct }) => correct)?.text ?? "", options };
}

/** The cards of an Anki text export or a spreadsheet. `wanted` is the user's choice of front and back columns. */
export function cardsOfSheet(sheet: Sheet, wanted: string[] | undefined, remarks: Remarks): IncomingCard[] {
  const { file, settings } = sheet;
  const { omissions } = remarks;
  const hasAnkiLines = [...settings.keys()].some((key) => /^(?:separator|columns|\w+ column)$/.test(key));
  const isFromAnki = !wanted && hasAnkiLines && !startsWithHeader(sheet.rows, settings);
  const { columns, rows } = isFromAnki
    ? ankiTable(sheet.rows, settings)
    : spreadsheetTable(file, sheet.rows, wanted, remarks);
  const prose = cellReader(sheet, remarks);
  const questions = columns.choices && choicesOfRows(rows, columns.choices);

  function cardsOfRow({ cells, line }: Row, choices?: Choices): IncomingCard[] {
    const cell = (position?: number): string => (position === undefined ? "" : (cells[position] ?? ""));
    const name = `${file.name}:${line}`;
    if (choices && "flaw" in choices) {
      omissions.add(choices.flaw, name);
      return [];
    }
    if (cells.some(isImageOcclusion)) {
      omissions.add("occlusion", name);
      return [];
    }
    const guid = cell(columns.guid).trim();
    const tags = `${settings.get("tags") ?? ""} ${unguarded(cell(columns.tags))}`;
    const noteType = cell(columns.noteType) || (settings.get("notetype") ?? "");
    if (noteType && !KNOWN_NOTE_TYPE.test(noteType)) omissions.add("custom-type", noteType);
    const fields = columns.fields.map(cell);
    if (!isFromAnki && fields.some(hasDoubtfulHint)) omissions.add("path-hint", name);
    return (choices ? [cardOfQuestion(fields, choices, prose)] : cardsOfNote(fields, noteType, prose))
      .filter((card) => omissions.admits(card, name))
      .map(({ ordinal, ...card }) => ({
        ...card,
        anki: guid ? { guid, ordinal } : undefined,
        tags: tags.split(isFromAnki ? /\s+/ : /[\s,;]+/).filter(Boolean),
        group: cell(columns.deck).trim(),
        source: { file: file.name, line },
      }));
  }

  return rows.flatMap((row, index) =>
    withinLimit(
      () => `${file.path}:${row.line}`,
      () => cardsOfRow(row, questions?.[index]),
    ),
  );
}
