/** The first step: a document of any format becomes sections of typed parts. */
import { extname } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { languageCalled } from "../../../languages/index.ts";
import { type Document, withOrdinarySpaces } from "../../document.ts";
import { withQuestionsMarked } from "./dump/questions.ts";
import { readDump } from "./dump/threads.ts";
import type { Format, Include } from "./element.ts";
import { readAsciidoc } from "./formats/asciidoc/index.ts";
import { readHtml } from "./formats/html/index.ts";
import { readMarkdown } from "./formats/markdown/index.ts";
import { readMhtml } from "./formats/mhtml.ts";
import { readNotebook } from "./formats/notebook.ts";
import { readRst } from "./formats/rst/index.ts";
import { stretchesOf } from "./outline.ts";
import { withQuizParts } from "./quizzes.ts";
import type { Part, Section, Stretch } from "./section.ts";
import { examplesOf } from "./source-file.ts";

const MOST_PARTS = 200;

/** Each format with its extensions, and what gives it away under another name. */
const FORMATS: [read: Format, extension: RegExp, sign: RegExp][] = [
  [readMhtml, /^mht(ml)?$/, /^([\w-]+: .*\n(\s.*\n)*){0,9}MIME-Version: /i],
  [readNotebook, /^ipynb$/, /^\s*\{\s*"cells":/],
  [readHtml, /^x?html?$/, /^\s*<(!doctype|html|head|body|div|p|pre|h[1-6]|article|ac:|\?xml|!--)/i],
  [readMarkdown, /^(md|markdown|mdx|mdown|mkd|qmd)$/, /^ {0,3}(```|~~~)\w* *$/m],
  [readRst, /^re?st$/, /^\.\. (code-block|code|sourcecode|literalinclude)::/m],
  [readAsciidoc, /^(adoc|asciidoc)$/, /^\[source\b.*\]\n-{4}/m],
];

/** Work on a section grows faster than its length, so a very long one is taken as several. */
function inManageablePieces({ title, parts }: Stretch): Stretch[] {
  return Array.from({ length: Math.ceil(parts.length / MOST_PARTS) }, (_, index) => ({
    title,
    parts: parts.slice(index * MOST_PARTS, (index + 1) * MOST_PARTS),
  }));
}

/** Text that was pasted from a terminal keeps its colour codes. In code they may be meant. */
function withoutColours({ type, text }: Part): string {
  return type === "code" ? text : stripVTControlCharacters(text);
}

/** Throws a UserError with the reason if the document can't be read. */
export async function sectionsOf({ path, file, text }: Document, include: Include): Promise<Section[]> {
  const place = { path, file };
  const sectionOf = ({ title, parts }: Stretch): Section => ({
    place,
    title,
    form: parts.some(({ asked }) => asked) ? "thread" : "page",
    // An entity such as `&nbsp;` becomes a character only as its page is read.
    parts: parts.map((part) => ({ ...part, text: withOrdinarySpaces(withoutColours(part)) })),
  });
  const extension = extname(file).slice(1).toLowerCase();
  const language = languageCalled(extension);
  if (language) {
    const program: Section = { place, form: "source", parts: [{ type: "code", text, line: 1, labels: [extension] }] };
    return [program, ...examplesOf(text, language, await language.openReader()).map(sectionOf)];
  }
  const [read] =
    FORMATS.find(([, names]) => names.test(extension)) ?? FORMATS.find(([, , sign]) => sign.test(text)) ?? [];
  const stretches = read ? stretchesOf(read(text, include)) : readDump(text).flatMap(withQuestionsMarked);
  return stretches.map(withQuizParts).flatMap(inManageablePieces).map(sectionOf);
}
