/** Two programs set against each other, with the spot in which they differ marked. */
import { diffArrays } from "diff";
import type { Outcome } from "../../deck/schema.ts";
import { gap, type Line, restyle, span, textOf } from "../layout/line.ts";
import { paneWidths, sideBySide } from "../layout/panes.ts";
import { type Density, digitsFor, gutteredLines, headerOf, highlightedLines, numberedLines } from "./code.ts";
import { blameOf } from "./reveal.ts";

export interface Side {
  code: string;
  language: string;
  /** Undefined while it is not known. */
  outcome?: Outcome;
}

interface Row {
  line: Line;
  number: number;
}

/** A stretch of lines that both programs have, or that they have in place of each other. */
interface Stretch {
  same: boolean;
  before: Row[];
  after: Row[];
}

export interface Comparison {
  lines: Line[];
  /** The first row that differs. */
  firstChange: number;
}

export interface ComparisonOptions {
  width: number;
  /** Leave Go's package clause and plain imports out. */
  fold?: boolean;
  density?: Density;
}

const TOKEN = /[\p{L}\p{N}_]+|\s+|./gu;

function tokensOf({ line }: Row): Line {
  return line.flatMap(({ text, styles }) => (text.match(TOKEN) ?? []).map((token) => ({ text: token, styles })));
}

/** Marks the words that only one side has, and the space between two such words. */
function withSpotsMarked({ before, after }: Stretch): Stretch {
  const [old, fresh] = [before.map(tokensOf), after.map(tokensOf)];
  const wordsOf = (rows: Line[]): Line => rows.flat().filter(({ text }) => text.trim());
  const changes = diffArrays(wordsOf(old), wordsOf(fresh), {
    comparator: (a, b): boolean => a.text === b.text,
    maxEditLength: 500,
  });
  const spots = new Set(changes?.flatMap(({ added, removed, value }) => (added || removed ? value : [])));
  const marked = (rows: Row[], tokens: Line[], style: "wrong" | "right"): Row[] =>
    rows.map(({ number }, row) => ({
      number,
      line: (tokens[row] ?? []).map((token, index, all) => {
        const isBetween = !token.text.trim() && [all[index - 1], all[index + 1]].every((one) => one && spots.has(one));
        return spots.has(token) || isBetween ? span(token.text, style, "inverse") : token;
      }),
    }));
  return { same: false, before: marked(before, old, "wrong"), after: marked(after, fresh, "right") };
}

function stretchesOf(before: Side, after: Side, { fold, density }: Omit<ComparisonOptions, "width">): Stretch[] {
  const rowsOf = ({ code, language }: Side): Row[] =>
    highlightedLines(code, language)
      .map((line, index) => ({ line, number: index + 1 }))
      .slice(fold ? headerOf(code).lines : 0)
      .filter(({ line }) => density !== "tightest" || textOf(line).trim());
  const [old, fresh] = [rowsOf(before), rowsOf(after)];
  const textsOf = (rows: Row[]): string[] => rows.map(({ line }) => textOf(line));
  const stretches: Stretch[] = [];
  for (const { added, removed, count } of diffArrays(textsOf(old), textsOf(fresh))) {
    const same = !(added || removed);
    if (stretches.at(-1)?.same !== same) stretches.push({ same, before: [], after: [] });
    if (!added) stretches.at(-1)?.before.push(...old.splice(0, count));
    if (!removed) stretches.at(-1)?.after.push(...fresh.splice(0, count));
  }
  return stretches.map((stretch) => (stretch.same ? stretch : withSpotsMarked(stretch)));
}

/** Draws a side's rows, with a sign beside those that the other side lacks and the compiler's words at their lines. */
function painter(side: Side, sign: "-" | "+", width: number, density?: Density): (row: Row, same: boolean) => Line[] {
  const blame = side.outcome && blameOf(side.outcome);
  const digits = digitsFor(side.code.trimEnd().split("\n").length);
  const mark = span(sign, sign === "-" ? "wrong" : "right", "bold");
  return ({ line, number }, same) => {
    const marks = same ? blame?.marks : new Map([[number, mark]]);
    return numberedLines(line, number, digits, { ...blame, marks, language: side.language, width, density });
  };
}

function comparisonOf(stretches: Stretch[], linesOf: (stretch: Stretch) => Line[]): Comparison {
  const blocks = stretches.map(linesOf);
  return { lines: blocks.flat(), firstChange: stretches[0]?.same && blocks.length > 1 ? (blocks[0]?.length ?? 0) : 0 };
}

/** The second program, with the lines that only the first has set in. */
export function asDiff(before: Side, after: Side, options: ComparisonOptions): Comparison {
  const { width, density } = options;
  const draw = painter(after, "+", width, density);
  const gutter = [span("-", "wrong", "bold"), gap(digitsFor(after.code.trimEnd().split("\n").length))];
  const faded = (line: Line): Line =>
    line.flatMap((token) => (token.styles.includes("inverse") ? token : restyle([token], "dim")));
  return comparisonOf(stretchesOf(before, after, options), (stretch) => [
    ...(stretch.same ? [] : stretch.before.flatMap(({ line }) => gutteredLines(gutter, faded(line), width))),
    ...stretch.after.flatMap((row) => draw(row, stretch.same)),
  ]);
}

/** Each program in a pane, with the lines that they share level. */
export function inPanes(before: Side, after: Side, options: ComparisonOptions): Comparison {
  const [leftWidth, rightWidth] = paneWidths(options.width);
  const left = painter(before, "-", leftWidth, options.density);
  const right = painter(after, "+", rightWidth, options.density);
  return comparisonOf(stretchesOf(before, after, options), ({ same, before: old, after: fresh }) =>
    Array.from({ length: Math.max(old.length, fresh.length) }, (_, index) => {
      const [one, other] = [old[index], fresh[index]];
      return sideBySide(one ? left(one, same) : [], other ? right(other, same) : [], leftWidth);
    }).flat(),
  );
}

/** The marked spots in words, for where there are no styles. */
export function spotsInWords(before: Side, after: Side): string[] {
  const spotOf = (rows: Row[]): string => {
    const tokens = rows.flatMap(({ line }) => [...line, gap(1)]);
    const isMarked = tokens.map(({ styles }) => styles.includes("inverse"));
    const spot = isMarked.includes(true) ? tokens.slice(isMarked.indexOf(true), isMarked.lastIndexOf(true) + 1) : [];
    return textOf(spot).replace(/\s+/g, " ");
  };
  return stretchesOf(before, after, {}).flatMap((stretch) => {
    const [gone, come] = [spotOf(stretch.before), spotOf(stretch.after)];
    if (gone && come) return `\`${gone}\` becomes \`${come}\``;
    return gone || come ? `\`${gone || come}\` is ${gone ? "taken out" : "added"}` : [];
  });
}
