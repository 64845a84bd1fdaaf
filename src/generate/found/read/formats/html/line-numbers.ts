import { childTags, hasClass, isTag, type Tag, textOf } from "./tree.ts";

const GUTTER_CLASS =
  /^(lnt?|gl|lnum|line-?nos?|linenodiv|line-?num(bers?)?|line-numbers-(rows|wrapper)|(rouge-)?gutter|blob-num|hljs-ln-(n|numbers)|react-syntax-highlighter-line-number)$/i;
const NUMBERS = /^[\d\s.:|]*$/;
const PREFIX = /^\s*(\d+)(?:[.:]|\s?\|)?(?=\s|$)/;

/** Whether the tag is marked as line numbers, and holds nothing else: the same classes also go on whole blocks. */
export function isGutter(tag: Tag): boolean {
  const { style = "", unselectable } = tag.attributes;
  if (hasClass(tag, GUTTER_CLASS)) return NUMBERS.test(textOf(tag));
  if (unselectable === undefined && !/user-select:\s*none/.test(style) && !hasClass(tag, /^select-none$/)) return false;
  const text = textOf(tag);
  return NUMBERS.test(text) && /\d/.test(text);
}

export function countsUp(numbers: string[]): boolean {
  const first = Number.parseInt(numbers[0] ?? "", 10);
  return first >= 0 && numbers.every((text, at) => NUMBERS.test(text) && Number.parseInt(text, 10) === first + at);
}

/** Whether the tag is a column of numbers that count up, one to a line or to a child. */
export function isCountingColumn(tag: Tag): boolean {
  const lines = (node: Tag): string =>
    node.children.map((child) => (isTag(child) ? ` ${lines(child)} ` : child.text)).join("");
  return childTags(tag, /^table$/).length === 0 && countsUp(lines(tag).trim().split(/\s+/));
}

/** Whether some line ends as only lines of code do. A program's output may count its lines too. */
export function endsLikeCode(lines: string[]): boolean {
  return lines.some((line) => /(?:[{;]|\):|^\s*\})$/.test(line.trimEnd()));
}

/** Takes off numbers that were typed or pasted before every line. */
export function withoutTypedNumbers(lines: string[]): string[] {
  const prefixes = lines.map((line) => PREFIX.exec(line));
  if (lines.length < 3 || !countsUp(prefixes.map((prefix) => prefix?.[1] ?? ""))) return lines;
  const rests = lines.map((line, at) => line.slice(prefixes[at]?.[0].length));
  if (!endsLikeCode(rests)) return lines;
  const gap = rests.reduce((least, rest) => (rest.trim() ? Math.min(least, rest.search(/[^ ]/)) : least), 8);
  const tabbed = rests.every((rest) => !rest || rest.startsWith("\t"));
  return rests.map((rest) => rest.slice(tabbed ? 1 : gap));
}
