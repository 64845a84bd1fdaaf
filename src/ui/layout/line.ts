/** Styled lines. Screens scroll by the line, so text is measured and wrapped here, before Ink draws it. */
import stringWidth from "string-width";
import { NarrowSegmenter, narrowWidth } from "../../text/narrow.ts";
import { printable } from "../../text/printable.ts";

export type Style =
  | "plain"
  | "bold"
  | "dim"
  | "italic"
  | "underline"
  | "inverse"
  | "accent"
  | "right"
  | "wrong"
  | "keyword"
  | "type"
  | "string"
  | "number"
  | "comment";

export interface Span {
  text: string;
  styles: Style[];
}

export type Line = Span[];

const TAB_STOP = 4;

/** The only way that text gets onto a screen, so no deck can send the terminal a control character. */
export function span(text: string, ...styles: Style[]): Span {
  return { text: printable(text).replace(/[\t\n]/g, " "), styles };
}

export function textWidth(text: string): number {
  return narrowWidth(text) ?? stringWidth(text);
}

export function textOf(line: Line): string {
  return line.map(({ text }) => text).join("");
}

export function widthOf(line: Line): number {
  return line.reduce((sum, { text }) => sum + textWidth(text), 0);
}

export function gap(columns: number): Span {
  return { text: " ".repeat(Math.max(0, columns)), styles: [] };
}

export function restyle(line: Line, ...styles: Style[]): Line {
  return line.map(({ text }) => ({ text, styles }));
}

/** What a reader takes for single characters. */
export function charactersOf(text: string): string[] {
  return Array.from(new NarrowSegmenter().segment(text), ({ segment }) => segment);
}

/** `column` is where the text starts. */
export function expandTabs(text: string, column = 0): string {
  return text.split("\t").reduce((done, part) => {
    return done + " ".repeat(TAB_STOP - ((column + textWidth(printable(done))) % TAB_STOP)) + part;
  });
}

/** Cuts a line into pieces that fit, between any two characters. */
export function breakLine(line: Line, width: number): Line[] {
  if (widthOf(line) <= width) return [line];
  const pieces: Line[] = [[]];
  let used = 0;
  for (const { text, styles } of line) {
    let current: Span | undefined;
    for (const character of charactersOf(text)) {
      const columns = textWidth(character);
      if (used > 0 && used + columns > width) {
        pieces.push([]);
        [used, current] = [0, undefined];
      }
      if (!current) {
        current = { text: "", styles };
        pieces.at(-1)?.push(current);
      }
      current.text += character;
      used += columns;
    }
  }
  return pieces;
}

/** A line's words, each with the spaces before it. A word may cross spans. */
function wordsOf(line: Line): Line[] {
  const words: Line[] = [[]];
  for (const { text, styles } of line) {
    for (const [part] of text.matchAll(/ +|[^ ]+/g)) {
      if (part.startsWith(" ") && textOf(words.at(-1) ?? []).trim()) words.push([]);
      words.at(-1)?.push({ text: part, styles });
    }
  }
  return words;
}

/** Wraps at spaces, and inside a word only if it is wider than the line. */
export function wrapLine(line: Line, width: number): Line[] {
  const lines: Line[] = [];
  let current: Line = [];
  for (const word of wordsOf(line)) {
    if (widthOf(current) + widthOf(word) <= width) current = [...current, ...word];
    else {
      const pieces = breakLine(current.length > 0 ? word.filter(({ text }) => text.trim()) : word, width);
      if (current.length > 0) lines.push(current);
      current = pieces.pop() ?? [];
      lines.push(...pieces);
    }
  }
  return [...lines, current];
}

/** Puts a label before the first line, and indents the rest to match. */
export function hang(label: Line, lines: Line[]): Line[] {
  return lines.map((line, index) => (index === 0 ? [...label, ...line] : [gap(widthOf(label)), ...line]));
}

export function truncate(line: Line, width: number): Line {
  return widthOf(line) <= width ? line : [...(breakLine(line, width - 1)[0] ?? []), span("…", "dim")];
}

/** Exactly `width` columns: cut or padded. */
export function fitTo(line: Line, width: number): Line {
  const cut = truncate(line, width);
  return [...cut, gap(width - widthOf(cut))];
}

/** One line with `right` at its far end. `left` gives way. */
export function spread(left: Line, right: Line, width: number): Line {
  return [...fitTo(left, width - widthOf(right) - 1), gap(1), ...right];
}

/** Joins blocks of lines with a blank line between those that are not empty. */
export function stack(...blocks: Line[][]): Line[] {
  return blocks.filter((block) => block.length > 0).flatMap((block, index) => (index > 0 ? [[], ...block] : block));
}
