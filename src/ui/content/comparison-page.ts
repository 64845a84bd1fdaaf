/** Lays two programs out: side by side on a wide terminal, and otherwise as a diff. */
import { type Line, span, wrapLine } from "../layout/line.ts";
import { hasTwoPanes, paneWidths, sideBySide } from "../layout/panes.ts";
import type { Page } from "../screen.ts";
import type { Density } from "./code.ts";
import type { Comparison } from "./comparison.ts";
import { roomiest } from "./reveal-page.ts";

type Caption = [name: string, clause: string];

interface Compared {
  captions: [before: Caption, after: Caption];
  /** The captions stand side by side on any terminal, under results that do. */
  areBeside?: boolean;
  asDiff(density: Density): Comparison;
  inPanes(density: Density): Comparison;
}

const CAPTION_ROWS = 2;

function panelOf({ captions: [before, after], areBeside }: Compared, width: number): Line[] {
  const isBeside = areBeside || hasTwoPanes(width);
  const padding = isBeside ? 0 : Math.max(before[0].length, after[0].length);
  const lineOf = (sign: string, style: "wrong" | "right", [name, clause]: Caption): Line => [
    span(`${sign} ${name.padEnd(padding)} `, style, "bold"),
    span(clause),
  ];
  const [one, other] = [lineOf("-", "wrong", before), lineOf("+", "right", after)];
  if (!isBeside) return [one, other];
  const [left, right] = paneWidths(width);
  return sideBySide(wrapLine(one, left), wrapLine(other, right), left).slice(0, CAPTION_ROWS);
}

export function comparisonPage(
  width: number,
  height: number,
  compared: Compared,
): Required<Pick<Page, "body" | "focus" | "panel">> {
  const panel = panelOf(compared, width);
  const { lines, firstChange } = roomiest(
    hasTwoPanes(width) ? compared.inPanes : compared.asDiff,
    (laidOut) => laidOut.lines.length <= height - panel.length,
  );
  return { body: lines, focus: { from: Math.max(0, firstChange - 1), to: lines.length }, panel };
}
