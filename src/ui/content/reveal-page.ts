/** Lays a reveal out so that the whole program and the reason for its answer are on screen together. */
import type { Answer } from "../../study/grade.ts";
import { type CodeQuestion, isCode, type Question } from "../../study/question.ts";
import { type Line, stack, widthOf, wrapLine } from "../layout/line.ts";
import { hasTwoPanes, paneWidths, scrollingPanes } from "../layout/panes.ts";
import type { Page } from "../screen.ts";
import { DENSITIES, type Density } from "./code.ts";
import { sentence } from "./prose.ts";
import { programListing } from "./question.ts";
import { type Reveal, reveal } from "./reveal.ts";
import { verdictLine } from "./verdict.ts";

/** With fewer rows than this under the program, the text is easier to read if the program scrolls too. */
const LEAST_UNDER_PROGRAM = 6;
const NARROWEST_PANE = 46;
const WIDEST_TEXT = 100;

type Layout = Pick<Page, "pinned" | "body" | "focus">;
type Reveals = (codeWidth: number, textWidth: number, density: Density) => Reveal;

/** The program takes what it needs, and at least `least`, while the text beside it keeps a width that reads well. */
export function codePaneWidths(
  question: CodeQuestion,
  width: number,
  least = NARROWEST_PANE,
): [code: number, text: number] {
  const { lines } = programListing(question, width);
  const needed = lines.reduce((most, line) => Math.max(most, widthOf(line)), least);
  const [code, text] = paneWidths(width, Math.min(needed, paneWidths(width, NARROWEST_PANE)[1]));
  return [code, Math.min(text, WIDEST_TEXT)];
}

/** The roomiest that fits, or else the tightest. */
export function roomiest<T>(layOut: (density: Density) => T, fits: (laidOut: T, density: Density) => boolean): T {
  for (const density of DENSITIES.slice(0, -1)) {
    const laidOut = layOut(density);
    if (fits(laidOut, density)) return laidOut;
  }
  return layOut("tightest");
}

function inTwoPanes(reveals: Reveals, [codeWidth, textWidth]: [number, number], rows: number): Layout {
  const { listing, reason, rest } = roomiest(
    (density) => reveals(codeWidth, textWidth, density),
    (shown) => Math.max(shown.listing.length, shown.reason.length) <= rows,
  );
  return { body: scrollingPanes(listing, stack(reason, rest), codeWidth) };
}

function inOnePane(reveals: Reveals, width: number, rows: number): Layout {
  const { listing, reason, rest, firstMarked } = roomiest(
    (density) => reveals(width, width, density),
    (shown, density) => shown.listing.length + shown.reason.length + (density === "roomy" ? 1 : 0) <= rows,
  );
  const program: Line[] = listing.length + reason.length >= rows && reason.length > 0 ? listing : [...listing, []];
  const text = stack(reason, rest);
  if (rows - program.length >= LEAST_UNDER_PROGRAM) return { pinned: program, body: text };
  const from = Math.max(0, firstMarked - 1);
  return { body: [...program, ...text], focus: { from, to: program.length + reason.length } };
}

interface Extras {
  /** Sentences about the card's standing, which are seen with the reason. */
  notes?: string[];
  /** Lines under the verdict. */
  panel?: Line[];
}

export function revealPage(
  question: Question,
  answer: Answer,
  width: number,
  height: number,
  { notes = [], panel: under = [] }: Extras = {},
): Layout & Pick<Page, "panel"> {
  const panel = [...wrapLine(verdictLine(question, answer), width), ...under];
  const reveals: Reveals = (codeWidth, textWidth, density) => {
    const shown = reveal(question, answer, codeWidth, textWidth, density);
    return { ...shown, reason: [...shown.reason, ...notes.flatMap((note) => sentence(note, textWidth, "accent"))] };
  };
  const rows = height - panel.length;
  if (!(hasTwoPanes(width) && isCode(question)))
    return { ...inOnePane(reveals, readingWidth(question, width), rows), panel };
  // The compiler's messages need room beside the lines.
  const least = question.variant.outcome.type === "compile-error" ? paneWidths(width)[0] : undefined;
  return { ...inTwoPanes(reveals, codePaneWidths(question, width, least), rows), panel };
}

/** Longer lines of prose are hard to read. */
export function readingWidth(question: Question, width: number): number {
  return isCode(question) ? width : Math.min(width, WIDEST_TEXT);
}
