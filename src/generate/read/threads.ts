import { extname } from "node:path";
import { languageCalled } from "../../languages/index.ts";
import { type Document, withOrdinarySpaces } from "../document.ts";
import { readHtml } from "./html.ts";
import { readPage } from "./page.ts";
import { readPlain } from "./plain.ts";
import { Outline, type Stretch, type Thread } from "./thread.ts";
import { withVoices } from "./voices.ts";

const MOST_PARTS = 200;

function stretchesOf(text: string, extension: string): Stretch[] {
  const outline = new Outline();
  const isMarkdown = /^(md|markdown|mdx)$/.test(extension);
  const startsAsHtml = /^\s*<(!doctype|html|head|body|div|p|pre|h1|article|\?xml|!--)/i.test(text.slice(0, 1000));
  if (/^x?html?$/.test(extension) || (startsAsHtml && !isMarkdown)) readHtml(text, outline);
  else if (isMarkdown || /^ {0,3}(```|~~~)\w* *$/m.test(text)) readPage(text, outline);
  else return readPlain(text);
  return outline.stretches;
}

/** Work on a thread grows faster than its length, so a very long one is taken as several. */
function inManageablePieces({ title, parts }: Stretch): Stretch[] {
  return Array.from({ length: Math.ceil(parts.length / MOST_PARTS) }, (_, index) => ({
    title,
    parts: parts.slice(index * MOST_PARTS, (index + 1) * MOST_PARTS),
  }));
}

/** Reads a document of any shape. Throws a UserError with the reason if it can't be read. */
export function threadsOf({ path, file, text }: Document): Thread[] {
  const place = { path, file };
  const extension = extname(file).slice(1).toLowerCase();
  if (languageCalled(extension)) {
    return [{ place, standalone: true, parts: [{ type: "code", text, line: 1, labels: [extension], asked: false }] }];
  }
  const stretches = stretchesOf(text, extension).filter(({ parts }) => parts.length > 0);
  const standalone = stretches.length === 1 && stretches[0]?.parts.length === 1;
  return stretches
    .flatMap(withVoices)
    .flatMap(inManageablePieces)
    .filter(({ parts }) => parts.some(({ type }) => type === "code"))
    .map(({ title, parts }) => {
      // An entity such as `&nbsp;` becomes a character only as its page is read.
      const plain = parts.map((part) => ({ ...part, text: withOrdinarySpaces(part.text) }));
      return { place, title, standalone, parts: plain };
    });
}
