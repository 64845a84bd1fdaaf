import { UserError } from "../../../../system/errors.ts";

/** A line of a text format, which keeps its place in the file as its indent and markers are taken off. */
export interface Line {
  text: string;
  line: number;
}

/** Each level copies its lines, so the depth is what keeps the time linear. */
const DEEPEST = 100;
const TAB = 8;

export function checkDepth(depth: number): void {
  if (depth > DEEPEST) throw new UserError(`its blocks are nested more than ${DEEPEST} deep`);
}

/** Included text is all placed `at` the line that includes it. */
export function linesOf(text: string, at?: number): Line[] {
  return text.split(/\r?\n/).map((each, index) => ({ text: each.trimEnd(), line: at ?? index + 1 }));
}

export function joined(lines: Line[], between = "\n"): string {
  return lines.map(({ text }) => text).join(between);
}

export function trimmed(lines: Line[]): Line[] {
  const seen = ({ text }: Line): boolean => text !== "";
  return lines.slice(Math.max(0, lines.findIndex(seen)), lines.findLastIndex(seen) + 1);
}

/** The index of the first line from `start` that passes the test, or the number of lines. */
export function until(lines: Line[], start: number, test: (text: string) => boolean): number {
  let at = start;
  while (at < lines.length && !test(lines[at]?.text ?? "")) at++;
  return at;
}

/** Takes off the indent that all the lines share, or at most `most` columns. Tabs beyond it are kept. */
export function dedented(lines: Line[], most = Number.POSITIVE_INFINITY): Line[] {
  const width = lines.reduce((least, { text }) => (text ? Math.min(least, indent(text, least).columns) : least), most);
  return lines.map(({ text, line }) => {
    const { columns, length } = indent(text, width);
    return { text: " ".repeat(Math.max(0, columns - width)) + text.slice(length), line };
  });
}

function indent(text: string, most: number): { columns: number; length: number } {
  let columns = 0;
  let length = 0;
  for (; columns < most && (text[length] === " " || text[length] === "\t"); length++) {
    columns += text[length] === "\t" ? TAB - (columns % TAB) : 1;
  }
  return { columns, length };
}
