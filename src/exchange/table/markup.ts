/** Old releases of Anki export HTML as .txt, with no header line to say so. People type plain text as .txt too. */
import { isHtmlElement } from "../html/elements.ts";
import { proseOf } from "../html/read.ts";
import type { Remarks } from "../incoming.ts";
import { trimmed } from "../paragraphs.ts";
import type { Sheet } from "./read.ts";

const TAG = /<\/?([a-z][a-z\d]*)(?:\s+[\w:-]+\s*=\s*(?:"[^"]*"|'[^']*'|[^\s<>]+))*\s*\/?>/gi;
const ENTITY = /&(?:[a-z]{2,8}|#\d+|#x[\da-f]+);/gi;
const LAYOUT = /<br ?\/?>|<\/(?:div|b|i|u|span|pre)>|&nbsp;/;
const MEDIA = /<img src|\[sound:/;

function withoutMarkup(cell: string): string {
  return cell.replace(TAG, (tag, name) => (isHtmlElement(name) ? "" : tag)).replace(ENTITY, "");
}

/** A cell that is nothing but `<br>` or `&amp;` speaks of HTML, rather than being written in it. */
function isOnlyMarkup(cell: string): boolean {
  return !MEDIA.test(cell) && !withoutMarkup(cell).trim();
}

function hasTags(cell: string): boolean {
  const outsideCode = cell.replace(/`[^`]+`/g, "");
  return MEDIA.test(outsideCode) || (LAYOUT.test(outsideCode) && !isOnlyMarkup(cell));
}

function hasEntities(cell: string): boolean {
  return /&(?:lt|amp);/.test(cell) && !isOnlyMarkup(cell);
}

/** Anki would have written these as entities. */
function hasBareSigns(cell: string): boolean {
  return /[<&]/.test(withoutMarkup(cell));
}

function withBareSignsEscaped(cell: string): string {
  const tags = new Set([...cell.matchAll(TAG)].map(({ index }) => index));
  return cell.replace(/<(?!!--)/g, (sign, index) => (tags.has(index) ? sign : "&lt;"));
}

/** What turns the sheet's cells into prose: as HTML or as plain text. A guess is told, with the line behind it. */
export function cellReader({ file, settings, rows }: Sheet, { omissions, notify }: Remarks): (cell: string) => string {
  const declared = settings.get("html")?.toLowerCase();
  if (declared === "true") return (cell) => proseOf(cell, omissions);
  if (declared || !/\.txt$/i.test(file.name)) return trimmed;
  const lineWith = (test: (cell: string) => boolean): number | undefined =>
    rows.find(({ cells }) => cells.some(test))?.line;
  const evidence = lineWith(hasTags) ?? (lineWith(hasBareSigns) ? undefined : lineWith(hasEntities));
  if (evidence) {
    notify(
      `${file.path}:${evidence}: this looks like HTML, so the file was read as HTML. If it is plain text, add the first line "#html:false".`,
    );
    return (cell) => proseOf(withBareSignsEscaped(cell), omissions);
  }
  const doubt = lineWith((cell) => LAYOUT.test(cell) || /&(?:lt|amp);/.test(cell));
  if (doubt) {
    notify(
      `${file.path}:${doubt}: this could be HTML, but was kept as written. If the file is HTML, add the first line "#html:true".`,
    );
  }
  return trimmed;
}
