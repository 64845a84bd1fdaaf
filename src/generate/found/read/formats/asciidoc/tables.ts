import type { Line } from "../source-lines.ts";
import type { Settings } from "./attributes.ts";

/** What may stand before a cell's bar: a span, an alignment and a style, as in `2+^a|`. */
const SPECIFIER = /(?:^|\s)(?:(\d{1,2})?(?:\.\d{1,2})?[+*])?[<^>]?(?:\.[<^>])?[adehlms]?$/;

/** The lines of each cell of each row. `fence` is the table's first character: a bar, a comma or a colon. */
export function tableOf(
  lines: Line[],
  fence: string,
  { named, options }: Settings,
): { rows: Line[][][]; hasHead: boolean } {
  const hasHead =
    options.includes("header") || (!options.includes("noheader") && !!lines[0]?.text && lines[1]?.text === "");
  if (fence === "," || fence === ":" || named.get("format") === "csv") {
    const field = fence === ":" ? /[^:]+/g : /\s*"[^"]*"|[^,]+/g;
    const rows = lines.map(({ text, line }) =>
      (text.match(field) ?? []).map((cell) => [{ text: cell.trim().replace(/^"|"$/g, ""), line }]),
    );
    return { rows, hasHead };
  }
  const bar = fence === "!" ? /(?<!\\)!/ : /(?<!\\)\|/;
  const cells: { lines: Line[]; span: number }[] = [];
  let columns = columnCount(named.get("cols"));
  for (const { text, line } of lines) {
    const pieces = text.split(bar);
    let span = 1;
    for (const [at, piece] of pieces.entries()) {
      const isLast = at === pieces.length - 1;
      const specifier = isLast ? null : at > 0 ? SPECIFIER.exec(`.${piece}`) : SPECIFIER.exec(piece);
      const words = piece.slice(0, piece.length - (specifier?.[0].length ?? 0)).replaceAll(`\\${fence}`, fence);
      if (at > 0 || (cells.length === 0 && words)) cells.push({ lines: [], span });
      if (at > 0 || isLast || words) cells.at(-1)?.lines.push({ text: at > 0 ? words.trim() : words.trimEnd(), line });
      span = Number(specifier?.[1] ?? 1);
    }
    columns ||= cells.reduce((sum, cell) => sum + cell.span, 0);
  }
  const rows: Line[][][] = [];
  let filled = columns;
  for (const cell of cells) {
    if (filled >= columns) {
      rows.push([]);
      filled = 0;
    }
    rows.at(-1)?.push(cell.lines);
    filled += cell.span;
  }
  return { rows, hasHead };
}

function columnCount(cols = ""): number {
  if (/^\d*$/.test(cols)) return Number(cols);
  return cols.split(/[,;]/).reduce((sum, column) => sum + Number(/^\s*(\d+)\*/.exec(column)?.[1] ?? 1), 0);
}
