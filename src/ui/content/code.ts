import { blamedLines } from "../../deck/outcome.ts";
import type { CodeCard } from "../../deck/schema.ts";
import { highlight } from "../../text/highlight.ts";
import { breakLine, expandTabs, gap, type Line, type Span, span, widthOf, wrapLine } from "../layout/line.ts";
import type { Range } from "../layout/scroller.ts";

export interface ListingOptions {
  language: string;
  width: number;
  /** Show Go's package clause and plain imports as one line. */
  fold?: boolean;
  /** A one-column mark beside a line number. */
  marks?: Map<number, Span>;
  /** Compiler messages, shown under their lines. */
  errors?: { line: number; message: string }[];
}

export interface Listing {
  lines: Line[];
  /** Where each numbered line that is not blank or folded ended up. */
  places: Map<number, Range>;
}

const PLAIN_HEADER = /^package main\n\n(?:import (?:"[\w/]+"|\(\n(?:\t"[\w/]+"\n)+\))\n\n)?/;

export function headerOf(code: string): { lines: number; summary: string } {
  const header = PLAIN_HEADER.exec(code)?.[0] ?? "";
  const imports = header.match(/"[^"]+"/g)?.join(", ");
  return {
    lines: header.split("\n").length - 1,
    summary: imports ? `package main; import ${imports}` : "package main",
  };
}

/** Decided for the card, not the variant: an unfolded header would point at the error. */
export function canFold({ variants }: CodeCard): boolean {
  return variants.every(({ code, outcome }) => blamedLines(outcome).every((line) => line > headerOf(code).lines));
}

export function highlightedLines(code: string, language: string | undefined): Line[] {
  return highlight(code.replace(/\n$/, ""), language).map((tokens) => {
    const line: Line = [];
    for (const { text, syntax } of tokens) {
      line.push(span(text.includes("\t") ? expandTabs(text, widthOf(line)) : text, syntax));
    }
    return line;
  });
}

/** One line of code beside its gutter. What does not fit goes on under a dotted bar. */
export function gutteredLines(gutter: Line, code: Line, width: number): Line[] {
  const columns = widthOf(gutter);
  return breakLine(code, width - columns - 3).map((piece, index) =>
    index === 0 ? [...gutter, span(" │ ", "dim"), ...piece] : [gap(columns), span(" ┆ ", "dim"), ...piece],
  );
}

/** Highlighted, numbered code. */
export function listingOf(code: string, { language, width, fold, marks, errors = [] }: ListingOptions): Listing {
  const source = highlightedLines(code, language);
  const digits = Math.max(2, String(source.length).length);
  const header = fold ? headerOf(code) : { lines: 0, summary: "" };
  const lines =
    header.lines > 0 ? gutteredLines([gap(digits), span("…", "dim")], [span(header.summary, "dim")], width) : [];
  const places = new Map<number, Range>();
  for (const [index, line] of source.entries()) {
    const number = index + 1;
    if (number <= header.lines) continue;
    const mark = marks?.get(number);
    const from = lines.length;
    const gutter = [mark ?? gap(1), span(String(number).padStart(digits), ...(mark?.styles ?? ["dim"]))];
    lines.push(...gutteredLines(gutter, line, width));
    const messages = errors.filter((error) => error.line === number).flatMap(({ message }) => message.split("\n"));
    const wrapped = messages.flatMap((message) => wrapLine([span(message.trim(), "wrong")], width - digits - 6));
    lines.push(
      ...wrapped.map((text, row) => [gap(digits + 1), span(" │ ", "dim"), span(row ? "  " : "└ ", "wrong"), ...text]),
    );
    if (line.some(({ text }) => text.trim())) places.set(number, { from, to: lines.length });
  }
  return { lines, places };
}
