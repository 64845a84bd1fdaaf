import { addCode, addFile, labelsIn } from "./code.ts";
import { addCaption, readContainer } from "./containers.ts";
import { ranged } from "./includes.ts";
import { breaksIn, type Reading } from "./reading.ts";
import { type Syntax, type Taken, unquoted } from "./syntax.ts";

const CODE = /^(?:code(?:-block|-cell)?|sourcecode|testcode|doctest)$/;
const TITLED =
  /^(?:admonition|dropdown|toggle|tab(?:-item)?|topic|sidebar|card|grid-item-card|exercise|rubric|(?:list-|csv-)?table|prf:\w+)$/;
/** What follows these names is the start of their text. */
const ADMONITION = /^(?:note|tip|hint|important|warning|caution|attention|danger|error|seealso|todo)$/;
const NOT_TEXT = /^(?:toctree|contents|tableofcontents|bibliography|index|image|math|mermaid|raw|meta|highlight)$/;
const OTHER =
  /^(?:include|literalinclude|testoutput|figure|grid|margin|epigraph|glossary|solution|only|div|container|deprecated|version\w+)$|[-:]/;
const OPTIONS = /^---\n[\s\S]*?\n---\n|^(?: *:[\w-]+:(?: .*)?\n)+/;

type Options = Map<string, string>;

/** Any other name in braces is a language, as in Quarto and R Markdown. */
export function isDirective(name: string): boolean {
  return [CODE, TITLED, ADMONITION, NOT_TEXT, OTHER].some((kind) => kind.test(name));
}

function selected(lines: string[], options: Options): string[] | string {
  let part = lines;
  for (const option of ["start-after", "start-at", "end-before", "end-at"]) {
    const mark = options.get(option);
    if (mark === undefined) continue;
    const at = part.findIndex((line) => line.includes(mark));
    if (at < 0) return `has no line with ${mark}`;
    const cut = option === "start-after" || option === "end-at" ? at + 1 : at;
    part = option.startsWith("start") ? part.slice(cut) : part.slice(0, cut);
  }
  const ranges = (options.get("lines")?.split(",") ?? ["-"]).map((range) => {
    const [from = "", to = from] = range.trim().split("-");
    return ranged(part, from, to);
  });
  return ranges.find((range) => typeof range === "string") ?? ranges.flat();
}

export function addDirective(reading: Reading, index: number, name: string, argument: string, content: string): void {
  const { page, lineOf } = reading;
  const head = OPTIONS.exec(content)?.[0] ?? "";
  const options: Options = new Map(
    [...head.matchAll(/^ *:?([\w-]+):(.*)$/gm)].map(([, key = "", value = ""]) => [key, unquoted(value)]),
  );
  const body = content.slice(head.length);
  const offset = 1 + breaksIn(head);
  addCaption(reading, index, NOT_TEXT.test(name) ? "" : options.get("caption"));
  if (CODE.test(name)) addCode(reading, index + offset, body, labelsIn(argument || (page.kernel ?? "")));
  else if (name === "include" || name === "literalinclude") {
    const labels = name === "include" ? undefined : labelsIn(options.get("language") ?? "");
    addFile(reading, index, { path: argument, select: (lines) => selected(lines, options) }, labels);
  } else if (name === "testoutput") {
    if (body.trim())
      page.elements.push({ type: "output", text: body.replace(/^\n+/, ""), line: lineOf(index + offset) });
  } else if (!NOT_TEXT.test(name)) {
    const isFold = /\b(?:dropdown|toggle)\b/.test(options.get("class") ?? "");
    const title = TITLED.test(name) || (isFold && ADMONITION.test(name)) ? argument : "";
    if (!title && ADMONITION.test(name)) reading.read(argument, index);
    readContainer(reading, index, { name, title, isFold }, body, offset);
  }
}

export const myst: Syntax[] = [
  {
    opening: /^(:{3,}) ?\{([\w:-]+)\}(.*)$/,
    take([, marks = "", name = "", argument = ""], lines): Taken {
      const end = lines.find(1, (text) => text.startsWith(marks) && /^:+$/.test(text));
      const body = lines.text(1, end);
      return { length: end + 1, action: (reading, index) => addDirective(reading, index, name, argument.trim(), body) };
    },
  },
  { opening: /^\([\w:./ -]+\)=$|^\+\+\+(?: \{.*\})?$/, take: () => ({ length: 1 }) },
  // A sentence about the remainder operator may start with it too.
  { opening: /^%(?: (?!is |and |or |has |operator )[ -~]+)?$/, needsBlankLine: true, take: () => ({ length: 1 }) },
];
