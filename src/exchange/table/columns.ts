import { UserError } from "../../system/errors.ts";
import type { Remarks, TextFile } from "../incoming.ts";
import { type ChoiceColumns, keyColumn, optionColumns } from "./choice-columns.ts";
import { looksLikeChoices } from "./choices.ts";
import { filledCells, type Row } from "./rows.ts";

/** Which cells of a row hold what, counting from 0. */
export interface Columns {
  /** The front, the back, then whatever goes into the explanation. */
  fields: number[];
  tags?: number;
  deck?: number;
  guid?: number;
  noteType?: number;
  /** In a table of multiple-choice questions, where the key stands for the back. */
  choices?: ChoiceColumns;
}

export interface Table {
  columns: Columns;
  rows: Row[];
}

const FRONT =
  /^(?:front(?: side)?|questions?(?: text)?|q|cloze(?: text)?|prompt|term|word|text|frage|vorderseite|recto|pregunta|anverso)$/;
const BACK =
  /^(?:back(?: side| extra)?|(?:correct )?answers?|a|response|definition|meaning|translation|antwort|rückseite|verso|réponse|respuesta|reverso)$/;
const EXPLANATION = /^(?:explanation|notes?|extra|why|examples?|comments?|hint|source|link)$/;
const TAGS = /^(?:tags?|topics?|category)$/;
const HEADER_DEPTH = 10;

function labelOf(cell: string): string {
  return cell
    .normalize()
    .trim()
    .toLowerCase()
    .replace(/[\s_-]+/g, " ");
}

function allPositions(rows: Row[]): number[] {
  return [...Array(rows.reduce((most, { cells }) => Math.max(most, cells.length), 0)).keys()];
}

function filledPositions(rows: Row[]): number[] {
  return allPositions(rows).filter((position) => rows.some(({ cells }) => cells[position]?.trim()));
}

/** What a header says of a table's main columns. */
type Heading = Pick<Columns, "fields" | "choices">;

function headingOf(cells: string[]): Heading | undefined {
  const labels = cells.map(labelOf);
  const [front = -1, back = -1] = [FRONT, BACK].map((names) => labels.findIndex((label) => names.test(label)));
  if (front < 0) return undefined;
  const options = optionColumns(labels);
  const key = keyColumn(labels);
  if (options && key !== undefined) return { fields: [front, key], choices: { ...options, key } };
  return back < 0 || options?.options.includes(back) ? undefined : { fields: [front, back] };
}

/** A table of clozes needs no back: Anki calls its columns Text and Extra. */
function backlessHeadingOf(cells: string[]): Heading | undefined {
  const labels = cells.map(labelOf);
  const front = labels.findIndex((label) => FRONT.test(label));
  const isKnown = (label: string): boolean => /^(?:deck)?$/.test(label) || EXPLANATION.test(label) || TAGS.test(label);
  return front >= 0 && labels.every((label, at) => at === front || isKnown(label)) ? { fields: [front] } : undefined;
}

function wantedHeading(cells: string[], wanted: string[]): Heading | undefined {
  const fields = wanted.map((name) => cells.map(labelOf).indexOf(labelOf(name)));
  return fields.includes(-1) ? undefined : { fields };
}

/** Read as a front and a back, a table of options would teach the first as every answer. */
function refuseUnkeyedChoices({ path }: TextFile, rows: Row[]): void {
  const header = rows.slice(0, HEADER_DEPTH).find(({ cells }, index) => {
    const labels = cells.map(labelOf);
    const { layout, options = [] } = optionColumns(labels) ?? {};
    const hasFront = labels.some((label) => FRONT.test(label));
    return hasFront ? layout !== undefined : index === 0 && layout === "lettered" && options.length > 2;
  });
  const line = (header ?? (looksLikeChoices(rows) ? rows[0] : undefined))?.line;
  if (line === undefined) return;
  throw new UserError(
    `${path}:${line}: these look like multiple-choice questions, but no header names the question and its answer. ` +
      "Use one such as Question,A,B,C,D,Answer, or pick a front and a back with --columns.",
  );
}

function headedTable(file: TextFile, all: Row[], header: Row, heading: Heading, { omissions }: Remarks): Table {
  const labels = header.cells.map(labelOf);
  const width = labels.findLastIndex(Boolean) + 1;
  const rows = all.filter((row) => {
    const isWide = filledCells({ ...row, cells: row.cells.slice(width) }) > 0;
    if (row.line < header.line) omissions.add("title-row", `${file.name}:${row.line}`);
    else if (isWide) omissions.add("wide-row", `${file.name}:${row.line}`);
    return row.line > header.line && !isWide;
  });
  const columns: Columns = { ...heading, fields: [...heading.fields] };
  const named = [...heading.fields, ...(heading.choices?.options ?? [])];
  for (const position of filledPositions(rows).filter((other) => !named.includes(other))) {
    const label = labels[position] ?? "";
    if (EXPLANATION.test(label)) columns.fields.push(position);
    else if (TAGS.test(label) && columns.tags === undefined) columns.tags = position;
    else if (label === "deck") columns.deck = position;
    else omissions.add("column", header.cells[position]?.trim() || `column ${position + 1}`);
  }
  return { columns, rows };
}

/** The table of a spreadsheet. `wanted` gives the front and back columns, both by name or both by number. */
export function spreadsheetTable(file: TextFile, rows: Row[], wanted: string[] | undefined, remarks: Remarks): Table {
  const numbers = wanted?.every((name) => /^[1-9]\d*$/.test(name)) ? wanted.map((name) => Number(name) - 1) : undefined;
  for (const row of rows.slice(0, HEADER_DEPTH)) {
    const heading = wanted && !numbers ? wantedHeading(row.cells, wanted) : headingOf(row.cells);
    if (heading) return headedTable(file, rows, row, numbers ? { fields: numbers } : heading, remarks);
  }
  if (wanted && !numbers) {
    throw new UserError(`${file.path}: no row names the columns ${wanted.join(" and ")}. Check --columns.`, 2);
  }
  for (const row of rows.slice(0, HEADER_DEPTH)) {
    const heading = backlessHeadingOf(row.cells);
    if (heading) return headedTable(file, rows, row, numbers ? { fields: numbers } : heading, remarks);
    // Only a title may stand above so weak a header.
    if (filledCells(row) > 1 || row.cells.join("").includes("{{c")) break;
  }
  if (!numbers) refuseUnkeyedChoices(file, rows);
  const positions = filledPositions(rows);
  const sides = numbers ?? positions.slice(0, 2);
  if (!numbers && sides.length === 2) {
    remarks.notify(
      `${file.path}:${rows[0]?.line}: found no header, so every row is a card: its front, its back, then any explanation. ` +
        "If there is one, name the two columns, as in --columns English,German.",
    );
  }
  return { columns: { fields: [...new Set([...sides, ...positions])] }, rows };
}

/** Whether the first row names the columns, although the file has Anki's header lines. People write both. */
export function startsWithHeader([first]: Row[], settings: Map<string, string>): boolean {
  const namesColumns = [...settings.keys()].some((key) => key.includes("column"));
  return !namesColumns && first !== undefined && Boolean(headingOf(first.cells) ?? backlessHeadingOf(first.cells));
}

/** The table of a file with Anki's header lines, where every column that they don't name is a field. */
export function ankiTable(rows: Row[], settings: Map<string, string>): Table {
  const [tags, deck, guid, noteType] = ["tags", "deck", "guid", "notetype"].map((key) => {
    const number = Number(settings.get(`${key} column`));
    return number >= 1 ? number - 1 : undefined;
  });
  const fields = allPositions(rows).filter((position) => ![tags, deck, guid, noteType].includes(position));
  const { fields: sides = [], choices } = headingOf(settings.get("columns")?.split(/[\t,;|]/) ?? []) ?? {};
  const others = fields.filter((position) => !choices?.options.includes(position));
  return { columns: { fields: [...new Set([...sides, ...others])], tags, deck, guid, noteType, choices }, rows };
}
