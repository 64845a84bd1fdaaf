/** Two columns of lines, for a wide terminal. */
import { fitTo, gap, type Line } from "./line.ts";

/** Lines of which only the visible ones are asked for. */
export interface Body {
  length: number;
  slice(from: number, to: number): Line[];
}

const BETWEEN = 3;
/** Below this, two columns would both be too narrow for code. */
const NARROWEST_PAIR = 110;

export function hasTwoPanes(width: number): boolean {
  return width >= NARROWEST_PAIR;
}

/** The widths of the two panes. The left one takes half, unless told otherwise. */
export function paneWidths(width: number, left = Math.floor((width - BETWEEN) / 2)): [number, number] {
  return [left, width - left - BETWEEN];
}

export function sideBySide(left: Line[], right: Line[], leftWidth: number): Line[] {
  return Array.from({ length: Math.max(left.length, right.length) }, (_, row) => [
    ...fitTo(left[row] ?? [], leftWidth),
    gap(BETWEEN),
    ...(right[row] ?? []),
  ]);
}

/** Each pane scrolls only until its own end is in view, so one that fits stays where it is. */
export function scrollingPanes(left: Body, right: Body, leftWidth: number): Body {
  const visible = (pane: Body, from: number, rows: number): Line[] => {
    const start = Math.max(0, Math.min(from, pane.length - rows));
    return pane.slice(start, start + rows);
  };
  return {
    length: Math.max(left.length, right.length),
    slice: (from, to): Line[] => sideBySide(visible(left, from, to - from), visible(right, from, to - from), leftWidth),
  };
}
