import { CsvError, type Options, parse } from "csv-parse/sync";
import { UserError } from "../../system/errors.ts";
import type { TextFile } from "../incoming.ts";

export const SEPARATORS = { tab: "\t", comma: ",", semicolon: ";", pipe: "|", colon: ":", space: " " } as const;
const COMMON = ["tab", "comma", "semicolon", "pipe"] as const;
const SAMPLE_ROWS = 200;

export interface Row {
  cells: string[];
  line: number;
}

/** The character for a separator that is given by name or as itself. */
export function separatorCalled(name: string): string | undefined {
  return Object.entries(SEPARATORS).find((pair) => pair.some((form) => form === name.toLowerCase()))?.[1];
}

export function filledCells({ cells }: Row): number {
  return cells.filter((cell) => cell.trim()).length;
}

/** Rows up to the end, or up to `brokenAt`, the line of the first row that can't be read. */
function split(text: string, options: Options): { rows: Row[]; brokenAt?: number } {
  const rows: Row[] = [];
  let linesRead = 0;
  const collect = (cells: string[], { lines }: { lines: number }): null => {
    rows.push({ cells, line: lines + 1 - cells.join("").split("\n").length });
    linesRead = lines;
    return null;
  };
  try {
    parse(text, { ...options, record_delimiter: "\n", relax_column_count: true, on_record: collect });
    return { rows };
  } catch (error) {
    if (error instanceof CsvError) return { rows, brokenAt: linesRead + 1 };
    throw error;
  }
}

/** Typed files have spaces round quoted cells, or quotes inside unquoted ones, so stricter readings are tried first. */
function splitLeniently(text: string, options: Options): ReturnType<typeof split> {
  for (const leniency of [{}, { trim: true }]) {
    const result = split(text, { ...options, ...leniency });
    if (!result.brokenAt) return result;
  }
  return split(text, { ...options, relax_quotes: true });
}

/** A list of cloze sentences has one column, so its commas separate nothing. */
function isBrokenSentence({ cells }: Row): boolean {
  return cells.join("").includes("{{c") && cells.slice(1).every((cell) => /^ +\S/.test(cell));
}

/** How well a separator fits: the share of rows it splits, less a little for each sign that it is only punctuation. */
function fitOf(text: string, delimiter: string): number {
  const rows = splitLeniently(text, { delimiter, to: SAMPLE_ROWS }).rows.filter(filledCells);
  const splitRows = rows.filter(({ cells }) => cells.length > 1);
  if (splitRows.length === 0 || splitRows.every(isBrokenSentence)) return 0;
  const doubts = [
    delimiter !== SEPARATORS.tab,
    splitRows.some(({ cells }) => cells.slice(1).some((cell) => cell.startsWith(" "))),
    splitRows.some(({ cells }) => cells.some((cell) => /^"|"$/.test(cell))),
    splitRows.every((row) => filledCells(row) < 2),
    new Set(splitRows.map(({ cells }) => cells.length)).size > 1,
  ];
  return (splitRows.length / rows.length) * 0.9 ** doubts.filter(Boolean).length;
}

/** A declared separator holds while it splits something: a spreadsheet may have saved the file with another since. */
export function findSeparator({ path, text }: TextFile, declared?: string): string {
  if (declared && fitOf(text, declared) > 0.5) return declared;
  const fits = COMMON.map((name) => ({ name, fit: fitOf(text, SEPARATORS[name]) }));
  const most = Math.max(...fits.map(({ fit }) => fit));
  const [best = "tab", rival] = fits.filter(({ fit }) => fit > 0 && fit === most).map(({ name }) => name);
  if (!rival) return most === 0 && declared ? declared : SEPARATORS[best];
  throw new UserError(`${path}: both ${best}s and ${rival}s could separate the cells. Say which with --separator.`);
}

/** The lines that `readRows` passed over as comments. */
export function commentLines(rows: Row[], { text }: TextFile, comment: string): number[] {
  const lines = text.split("\n");
  for (const { cells, line } of rows) lines.fill("", line - 1, line - 1 + cells.join("").split("\n").length);
  return lines.flatMap((written, index) => (written.startsWith(comment) ? index + 1 : []));
}

/** The rows that hold something. */
export function readRows({ path, text }: TextFile, delimiter: string, comment?: string): Row[] {
  const { rows, brokenAt } = splitLeniently(text, { delimiter, comment, comment_no_infix: true });
  if (!brokenAt) return rows.filter(filledCells);
  throw new UserError(
    `${path}:${brokenAt}: a quote in this row is never closed. Close it, and write a quote inside a cell as "".`,
  );
}
