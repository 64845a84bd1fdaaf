import { UserError } from "../../system/errors.ts";
import type { Remarks, TextFile } from "../incoming.ts";
import { filledCells, type Row } from "./rows.ts";

/** Which cells of a row hold what, counting from 0. */
export interface Columns {
  /** The front, the back, then whatever goes into the explanation. */
  fields: number[];
  tags?: number;
  deck?: number;
  guid?: number;
  noteType?: number;
}

export interface Table {
  columns: Columns;
  rows: Row[];
}

const FRONT = /^(?:front(?: side)?|questions?|q|prompt|term|word|text|frage|vorderseite|recto|pregunta|anverso)$/;
const BACK =
  /^(?:back(?: side| extra)?|answers?|a|response|definition|meaning|translation|antwort|rückseite|verso|réponse|respuesta|reverso)$/;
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

/** The front and back columns, if these cells name them. */
function sidesNamedBy(cells: string[], wanted?: string[]): number[] | undefined {
  const labels = cells.map(labelOf);
  const sides =
    wanted?.map((name) => labels.indexOf(labelOf(name))) ??
    [FRONT, BACK].map((names) => labels.findIndex((label) => names.test(label)));
  return sides.includes(-1) ? undefined : sides;
}

function headedTable(file: TextFile, all: Row[], header: Row, sides: number[], { omissions }: Remarks): Table {
  const labels = header.cells.map(labelOf);
  const width = labels.findLastIndex(Boolean) + 1;
  const rows = all.filter((row) => {
    const isWide = filledCells({ ...row, cells: row.cells.slice(width) }) > 0;
    if (row.line < header.line) omissions.add("title-row", `${file.name}:${row.line}`);
    else if (isWide) omissions.add("wide-row", `${file.name}:${row.line}`);
    return row.line > header.line && !isWide;
  });
  const columns: Columns = { fields: [...sides] };
  for (const position of filledPositions(rows).filter((other) => !sides.includes(other))) {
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
    const sides = sidesNamedBy(row.cells, numbers ? undefined : wanted);
    if (sides) return headedTable(file, rows, row, numbers ?? sides, remarks);
  }
  if (wanted && !numbers) {
    throw new UserError(`${file.path}: no row names the columns ${wanted.join(" and ")}. Check --columns.`, 2);
  }
  const positions = filledPositions(rows);
  const sides = numbers ?? positions.slice(0, 2);
  if (!numbers && sides.length === 2) {
    remarks.notify(
      `${file.path}: found no header, so every row is a card: its front, its back, then any explanation. ` +
        "If there is one, name the two columns, as in --columns English,German.",
    );
  }
  return { columns: { fields: [...new Set([...sides, ...positions])] }, rows };
}

/** The table of a file with Anki's header lines, where every column that they don't name is a field. */
export function ankiTable(rows: Row[], settings: Map<string, string>): Table {
  const [tags, deck, guid, noteType] = ["tags", "deck", "guid", "notetype"].map((key) => {
    const number = Number(settings.get(`${key} column`));
    return number >= 1 ? number - 1 : undefined;
  });
  const fields = allPositions(rows).filter((position) => ![tags, deck, guid, noteType].includes(position));
  const sides = sidesNamedBy(settings.get("columns")?.split(/[\t,;|]/) ?? []) ?? [];
  return { columns: { fields: [...new Set([...sides, ...fields])], tags, deck, guid, noteType }, rows };
}
