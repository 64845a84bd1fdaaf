import { posix } from "node:path";
import { addCaption } from "./containers.ts";
import type { Request } from "./includes.ts";
import type { Reading } from "./reading.ts";
import { attributeIn } from "./syntax.ts";

const COMMENT = String.raw`(?:\/{2,3}|#|--|;|\/\*|\{\/\*|<!--)`;
const COMMENT_END = String.raw`(?: ?(?:\*\/\}?|-->))?\s*$`;
/** Lines that speak to the site's builder, and that a reader never sees. */
const UNSEEN_LINE = new RegExp(
  [
    String.raw`^\s*${COMMENT}\s*ANCHOR(?:_END)?:`,
    String.raw`^\s*${COMMENT} ?(?:highlight|error|success)-(?:next-line|start|end)${COMMENT_END}`,
    String.raw`^\s*${COMMENT} ?-+8<-+ \[(?:start|end):`,
    String.raw`^\s*\{%-? ?(?:end)?raw ?-?%\}\s*$`,
    String.raw`\[!code --\]`,
  ].join("|"),
);
const UNSEEN_ENDING = new RegExp(
  String.raw`${COMMENT} ?(?:\(\d+\)!|\[!code [^[\]]+\]|highlight-line)${COMMENT_END}|(?<= )${COMMENT} \(\d+\)$`,
);
const SETTING = /(?<![\w-])[\w-]+=(?:"[^"]*"|'[^']*'|\[[^[\]]*\]|\{[^{}]*\}|[^\s,}]*)/g;
const DISPLAY = /^(?:showlinenumbers|linenos|(?:no-)?line-numbers|(?:no-)?copy|annotate|twoslash|[\d-]+)$/;
const MARKDOWN_FILE = /\.(?:mdx?|markdown|mdown|mkd|qmd)$/i;

/** The language and attributes in a fence's info, without what only styles the block. */
export function labelsIn(info: string): string[] {
  const version = attributeIn(info, "edition", "version");
  const bare = info
    .replace(SETTING, " ")
    .replace(/\{[\d\s,-]*\}|\[[^[\]]*\]|"[^"]*"|(?<=[\s{])#[\w-]+|(?<= )\/[^/]+\//g, " ");
  const words = (bare.toLowerCase().match(/\w[\w+#.-]*/g) ?? []).map((word) => word.replace(/^lang(?:uage)?-/, ""));
  const labels = words.filter((word) => /^20\d\d$/.test(word) || !DISPLAY.test(word));
  return version ? [...labels, version] : labels;
}

export function addMissing({ page, lineOf }: Reading, index: number, detail: string): void {
  page.elements.push({ type: "missing", detail, line: lineOf(index) });
}

function shownLine(line: string): string {
  const shown = line.replace(UNSEEN_ENDING, "");
  return (shown === line ? line : shown.trimEnd()).replace(/\{%-? ?(?:end)?raw ?-?%\}/g, "");
}

/** Code that lacks an included part is not given at all, as it would fail for a reason that is not the author's. */
export function addCode(
  reading: Reading,
  index: number,
  source: string,
  labels: string[],
  files = reading.files,
): void {
  const { page, lineOf } = reading;
  const details: string[] = [];
  const lines = page.includer.expand(source, files, details).split("\n");
  for (const detail of details) addMissing(reading, index, detail);
  const first = lines.findIndex((line) => line.trim() !== "" && !UNSEEN_LINE.test(line));
  if (details.length > 0 || first < 0) return;
  const shown = lines.slice(first).filter((line) => !UNSEEN_LINE.test(line));
  // Lines that came from another file are all at the include.
  const skipped =
    files === reading.files ? source.split("\n").findIndex((line) => line.trim() !== "" && !UNSEEN_LINE.test(line)) : 0;
  if (page.table) {
    addCaption(reading, index, page.table.caption);
    page.table.caption = undefined;
  }
  const text = `${shown.map(shownLine).join("\n").trimEnd()}\n`;
  page.elements.push({ type: "code", text, labels, line: lineOf(index + Math.max(0, skipped)) });
}

/** Reads an included file in place: as Markdown if it is that and no `labels` are given, and otherwise as code. */
export function addFile(reading: Reading, index: number, request: Request, labels?: string[]): void {
  const found = reading.page.includer.fetch(request, reading.files);
  if ("detail" in found) addMissing(reading, index, found.detail);
  else if (!labels && MARKDOWN_FILE.test(found.file)) reading.read(found.text, index, found.file);
  else
    addCode(reading, index, found.text, labels?.length ? labels : labelsOfFile(found.file), [
      ...reading.files,
      found.file,
    ]);
}

export function labelsOfFile(path: string): string[] {
  return labelsIn(posix.extname(path));
}
