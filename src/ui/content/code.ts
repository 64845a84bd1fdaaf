import { blamedLines } from "../../deck/outcome.ts";
import type { CodeCard } from "../../deck/schema.ts";
import { highlight } from "../../text/highlight.ts";
import { breakLine, expandTabs, gap, type Line, type Span, span, textOf, widthOf, wrapLine } from "../layout/line.ts";
import type { Range } from "../layout/scroller.ts";

/** How many rows a program may spend. "tight" runs messages on beside their lines; "tightest" also skips blank lines. */
export const DENSITIES = ["roomy", "tight", "tightest"] as const;
export type Density = (typeof DENSITIES)[number];

interface Message {
  line: number;
  message: string;
}

export interface ListingOptions {
  language: string;
  width: number;
  /** Show Go's package clause and plain imports as one line. */
  fold?: boolean;
  /** A one-column mark beside a line number. */
  marks?: Map<number, Span>;
  /** The compiler's errors, and what it says of other lines. Each is shown at its line. */
  errors?: Message[];
  labels?: Message[];
  density?: Density;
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

/** Fewer columns than this beside a line are not worth starting a message in. */
const LEAST_BESIDE = 16;

/** The compiler's words about one line, a sentence each. */
function messagesAt(number: number, { errors = [], labels = [] }: ListingOptions): Line[] {
  const at = (messages: Message[]): string[] =>
    messages.filter(({ line }) => line === number).flatMap(({ message }) => message.split("\n"));
  return [
    ...at(errors).map((text) => [span(text.trim(), "wrong")]),
    ...at(labels).map((text) => [span(text.trim(), "accent")]),
  ];
}

/** What is left of a line once its first `length` characters, and the space after them, are gone. */
function restOf(line: Line, length: number): Line {
  let left = length + (/^ */.exec(textOf(line).slice(length))?.[0].length ?? 0);
  return line.flatMap(({ text, styles }) => {
    const kept = text.slice(Math.max(0, left));
    left -= text.length;
    return kept ? { text: kept, styles } : [];
  });
}

/** The part of a line's messages that goes beside it, and the rest. With rows to spare, only a whole label does. */
function splitMessages(messages: Line[], room: number, density: Density): [beside: Line, under: Line[]] {
  const [first = [], ...others] = messages;
  if (density === "roomy") {
    const fits = others.length === 0 && first[0]?.styles[0] === "accent" && widthOf(first) <= room;
    return fits ? [first, []] : [[], messages];
  }
  const all = [...first, ...others.flatMap((message) => [span("; ", "dim"), ...message])];
  const beside = room < LEAST_BESIDE ? [] : (wrapLine(all, room)[0] ?? []);
  const rest = restOf(all, textOf(beside).length);
  return [beside, rest.length > 0 ? [rest] : []];
}

/** One line of a program with its number, its mark and the compiler's words about it. */
export function numberedLines(line: Line, number: number, digits: number, options: ListingOptions): Line[] {
  const { width, marks, density = "roomy" } = options;
  const mark = marks?.get(number);
  const gutter = [mark ?? gap(1), span(String(number).padStart(digits), ...(mark?.styles ?? ["dim"]))];
  const rows = gutteredLines(gutter, line, width);
  const last = rows.pop() ?? [];
  const [beside, under] = splitMessages(messagesAt(number, options), width - widthOf(last) - 4, density);
  const lead = (sign: string, message: Line): Span => span(sign, ...(message[0]?.styles ?? []));
  return [
    ...rows,
    beside.length > 0 ? [...last, lead("  ← ", beside), ...beside] : last,
    ...under
      .flatMap((message) => wrapLine(message, width - digits - 6))
      .map((text, row) => [
        gap(digits + 1),
        span(" │ ", "dim"),
        lead(row || beside.length ? "  " : "└ ", text),
        ...text,
      ]),
  ];
}

export function digitsFor(lines: number): number {
  return Math.max(2, String(lines).length);
}

/** Highlighted, numbered code. */
export function listingOf(code: string, options: ListingOptions): Listing {
  const { language, width, fold, density } = options;
  const source = highlightedLines(code, language);
  const digits = digitsFor(source.length);
  const header = fold ? headerOf(code) : { lines: 0, summary: "" };
  const lines =
    header.lines > 0 ? gutteredLines([gap(digits), span("…", "dim")], [span(header.summary, "dim")], width) : [];
  const places = new Map<number, Range>();
  for (const [index, line] of source.entries()) {
    const number = index + 1;
    const isBlank = !textOf(line).trim();
    if (number <= header.lines) continue;
    if (isBlank && density === "tightest" && messagesAt(number, options).length === 0) continue;
    const from = lines.length;
    lines.push(...numberedLines(line, number, digits, options));
    if (!isBlank) places.set(number, { from, to: lines.length });
  }
  return { lines, places };
}
