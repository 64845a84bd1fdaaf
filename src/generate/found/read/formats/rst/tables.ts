import { dedented, type Line, until } from "../source-lines.ts";

export interface Table {
  /** The lines of each cell of each row. */
  rows: Line[][][];
  hasHead: boolean;
  /** The index of the line after it. */
  end: number;
}

const GRID_BORDER = /^\+[-=][-=+]*\+$/;
const SIMPLE_BORDER = /^=+ [= ]*=$/;

/** The table that is drawn from `start`, if there is one. */
export function tableAt(lines: Line[], start: number): Table | undefined {
  const top = lines[start]?.text ?? "";
  if (GRID_BORDER.test(top)) return grid(lines, start);
  return SIMPLE_BORDER.test(top) ? simple(lines, start) : undefined;
}

function grid(lines: Line[], start: number): Table {
  const end = until(lines, start, (text) => !/^[+|]/.test(text));
  const rows: Line[][][] = [];
  for (let at = start; at < end; ) {
    const next = Math.min(
      end,
      until(lines, at + 1, (text) => !text.startsWith("|")),
    );
    const border = lines[at]?.text ?? "";
    const body = lines.slice(GRID_BORDER.test(border) ? at + 1 : at, next);
    const corners = [...border.matchAll(/[+|]/g)].map(({ index }) => index);
    const walls = corners.filter((column) => body.every(({ text }) => /[+|]/.test(text[column] ?? "")));
    // Wide characters push the walls out of line, and then the bars themselves are all there is to go by.
    const aligned = body.every(({ text }) => text.length === border.length);
    const split = body.map(({ text, line }) => {
      const cells = aligned
        ? walls.slice(1).map((wall, index) => text.slice((walls[index] ?? 0) + 1, wall))
        : text.split("|").slice(1, -1);
      return cells.map((cell) => ({ text: /^[-=]{3,}$/.test(cell) ? "" : cell.trimEnd(), line }));
    });
    if (body.length > 0) rows.push(cellsOf(split));
    at = next;
  }
  return { rows, hasHead: lines.slice(start, end).some(({ text }) => text.startsWith("+=")), end };
}

function simple(lines: Line[], start: number): Table {
  const columns = [...(lines[start]?.text ?? "").matchAll(/=+/g)].map(({ index }) => index);
  const rows: Line[][][] = [];
  let borders = 0;
  let end = start + 1;
  for (; end < lines.length; end++) {
    const { text = "", line = 0 } = lines[end] ?? {};
    if (SIMPLE_BORDER.test(text)) {
      borders++;
      if (!lines[end + 1]?.text) break;
    } else if (!/^-[- ]+$/.test(text)) {
      const inside = columns.slice(0, Math.max(1, text.length)).filter((from) => from <= text.length);
      const cells = inside.map((from, at) => ({ text: text.slice(from, columns[at + 1]).trimEnd(), line }));
      if (cells[0]?.text || rows.length === 0) rows.push([]);
      rows.at(-1)?.push(text ? cells : columns.map(() => ({ text, line })));
    }
  }
  return { rows: rows.map(cellsOf), hasHead: borders > 1, end: end + 1 };
}

/** Turns lines cut into cells into cells made of lines. */
function cellsOf(lines: Line[][]): Line[][] {
  const cells: Line[][] = [];
  for (const line of lines) {
    for (const [column, piece] of line.entries()) {
      cells[column] ??= [];
      cells[column].push(piece);
    }
  }
  return cells.map((cell) => dedented(cell));
}
