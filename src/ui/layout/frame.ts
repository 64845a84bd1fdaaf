/** Where the parts of a page go on the terminal. */
import type { Binding, Page } from "../screen.ts";
import type { Size } from "../terminal/terminal.ts";
import { type Line, span, spread, truncate, widthOf, wrapLine } from "./line.ts";
import { type Palette, paint } from "./paint.ts";
import type { Range } from "./scroller.ts";

/** Rows that already fit their width, under some blank ones. */
export interface Part<Row = string> {
  above: number;
  rows: Row[];
}

/** A whole screen, painted. */
export interface Frame extends Size {
  margin: number;
  parts: Part[];
}

export interface View {
  page: Page;
  /** The visible part of the body. */
  window: Range;
  bindings: Binding[];
  remark?: string;
  width: number;
}

export const SMALLEST: Size = { columns: 60, rows: 20 };

/** The rows left for a page beside the header, the divider and the key bar. */
export function pageHeight(rows: number): number {
  return rows - 3;
}

export function bodyHeight({ pinned = [], panel = [] }: Page, rows: number): number {
  return pageHeight(rows) - pinned.length - panel.length;
}

/** The rule under the body. It says what is out of view, and carries passing remarks. */
function divider({ page, window, remark, width }: View): Line {
  const [above, below] = [window.from, page.body.length - window.to];
  const more = [above > 0 && `↑ ${above} more`, below > 0 && `↓ ${below} more`].filter(Boolean).join("  ");
  const right = more ? [span(` ${more}`, "accent")] : [];
  const left = remark ? truncate([span(`${remark} `, "accent")], width - widthOf(right)) : [];
  return [...left, span("─".repeat(width - widthOf([...left, ...right])), "dim"), ...right];
}

function hintOf({ keys, label, hint }: Binding): Line {
  return [span(label ?? keys[0] ?? "", "accent"), span(` ${hint}  `, "dim")];
}

/** As many hints as fit. The way out, and the last one, which leads to the rest, always do. */
function keyBar({ bindings, width }: View): Line {
  const shown = bindings.filter(({ hint }) => hint);
  const isSpare = (binding: Binding): boolean => binding !== shown.at(-1) && binding.keys[0] !== "q";
  while (shown.some(isSpare) && widthOf(shown.flatMap(hintOf)) > width) shown.splice(shown.findLastIndex(isSpare), 1);
  return shown.flatMap(hintOf);
}

function painted(parts: Part<Line>[], palette: Palette): Part[] {
  return parts.map(({ above, rows }) => ({ above, rows: rows.map((line) => paint(line, palette)) }));
}

export function frameOf(view: View, size: Size, palette: Palette): Frame {
  const { page, window, width } = view;
  const { title, status = [], pinned = [], body, panel = [] } = page;
  const spare = bodyHeight(page, size.rows) - body.length;
  const cut = (lines: Line[]): Line[] => lines.map((line) => truncate(line, width));
  const parts = [
    { above: 0, rows: [spread(title, status, width)] },
    { above: Number(spare > 0), rows: cut([...pinned, ...body.slice(window.from, window.to)]) },
    { above: Number(spare > 1), rows: [divider(view), ...cut(panel)] },
    { above: Number(spare > 2 && panel.length > 0), rows: [keyBar(view)] },
  ];
  return { ...size, margin: Math.floor((size.columns - width) / 2), parts: painted(parts, palette) };
}

export function tooSmallFrame(size: Size): Frame {
  const { columns, rows } = size;
  const message = `This window is too small (${columns}x${rows}). Please make it at least ${SMALLEST.columns}x${SMALLEST.rows}, or press q and use --plain.`;
  const lines = wrapLine([span(message)], Math.max(2, columns - 1)).slice(0, rows);
  return { ...size, margin: 0, parts: painted([{ above: 0, rows: lines }], {}) };
}

/** What Ink would make of a frame, for the moment before it has loaded. */
export function frameText({ margin, parts }: Frame): string {
  const indent = " ".repeat(margin);
  return parts.map(({ above, rows }) => "\n".repeat(above) + rows.map((row) => `${indent}${row}\n`).join("")).join("");
}
