import type { Token } from "markdown-it";
import { NESTING_LIMIT, newBlockParser, tooDeep } from "../../../../markdown.ts";
import { addCode, addMissing } from "./code.ts";
import { colons } from "./colons.ts";
import { addFence } from "./fences.ts";
import { footnotesIn, github } from "./github.ts";
import { htmlBlock } from "./html.ts";
import { inlineText, splitOutsideCode } from "./inline.ts";
import { mdbook } from "./mdbook.ts";
import { mdx } from "./mdx.ts";
import { mkdocs } from "./mkdocs.ts";
import { myst } from "./myst.ts";
import { addParagraph } from "./paragraphs.ts";
import type { Page, Reading } from "./reading.ts";
import { type Action, ruleOf } from "./syntax.ts";
import { templates } from "./templates.ts";

const DIALECTS = [...github, ...mdbook, ...templates, ...mkdocs, ...myst, ...colons, ...mdx, htmlBlock];
/** Indented text that starts like this was indented for looks, or under a list item by too much. */
const INDENTED_MARKUP = /^\s*(?:```|~~~|<\/?(?:details|summary|t[dhr]|div|Tab\w*)\b|\{\{[<%] |\{% )/;

const parser = newBlockParser().enable("table").disable("html_block");
parser.block.ruler.after("fence", "dialect", ruleOf(DIALECTS), { alt: ["paragraph", "reference", "blockquote"] });

/** Prose may have an include in the middle of a line. */
function expanded(reading: Reading, index: number, source: string): string {
  if (!source.includes("{{#")) return source;
  const details: string[] = [];
  const pieces = splitOutsideCode(source, /\\?\{\{#[^{}]*\}\}/).map((piece, at) =>
    at % 2 === 1 ? reading.page.includer.expand(piece, reading.files, details).replaceAll("\n", " ") : piece,
  );
  for (const detail of details) addMissing(reading, index, detail);
  return pieces.join("");
}

function addIndented(reading: Reading, index: number, text: string): void {
  const isInComponent = reading.page.open.some(({ isComponent }) => isComponent);
  if (!isInComponent && !INDENTED_MARKUP.test(text)) addCode(reading, index, text, []);
  else reading.read(text.replace(new RegExp(`^ {0,${text.search(/[^ ]/)}}`, "gm"), ""), index);
}

/** The cells of the table row that opens at a token. */
function rowAt(tokens: Token[], start: number, page: Page): string {
  const cells: string[] = [];
  for (let at = start + 2; tokens[at]?.type === "inline"; at += 3) {
    cells.push(inlineText(tokens[at]?.content ?? "", page));
    if (tokens[at + 2]?.type === "tr_close") break;
  }
  return cells.filter(Boolean).join(" | ");
}

function addTokens(reading: Reading, tokens: Token[]): void {
  const { page, lineOf } = reading;
  /** The next number of each open list. A reader sees items counted up, whatever numbers are written. */
  const numbers: number[] = [];
  let marker = "";
  for (const [at, token] of tokens.entries()) {
    const { type, content, info, markup, tag } = token;
    const index = token.map?.[0] ?? 0;
    const inline = tokens[at + 1]?.content ?? "";
    if (type === "ordered_list_open") numbers.push(Number(token.attrGet("start") ?? 1));
    else if (type === "ordered_list_close") numbers.pop();
    else if (type === "list_item_open") {
      const number = info ? numbers.pop() : undefined;
      marker = number === undefined ? "-" : number + markup;
      if (number !== undefined) numbers.push(number + 1);
    } else if (type === "paragraph_open") {
      const opensItem = tokens[at - 1]?.type === "list_item_open";
      addParagraph(reading, index, expanded(reading, index, inline), opensItem ? marker : undefined);
    } else if (type === "heading_open") {
      const text = inlineText(inline.replace(/\\?\{ ?#[^{}]*\}$/, ""), page);
      if (text) page.elements.push({ type: "heading", level: Number(tag.slice(1)), text, line: lineOf(index) });
    } else if (type === "tr_open") {
      const text = rowAt(tokens, at, page);
      if (text) page.elements.push({ type: "prose", text, line: lineOf(index) });
    } else if (type === "fence") addFence(reading, index, info.trim(), content);
    else if (type === "code_block") addIndented(reading, index, content);
    else if (type === "dialect") (token.meta as { action?: Action }).action?.(reading, index);
  }
}

/** A link may be defined in the body of a later admonition, which is not parsed until it is read. */
function defineIndentedLinks(text: string, { links }: Page): void {
  const definitions = text.match(/^ {4,}\[[^^[\]\n][^[\]\n]*\]: \S+$/gm) ?? [];
  parser.parse(definitions.map((line) => line.trim()).join("\n\n"), links);
}

/** Adds a stretch of Markdown to its page. */
export function readBlocks(text: string, place: Omit<Reading, "read">): void {
  const { page, files, depth, lineOf } = place;
  if (text.trim() === "") return;
  if (depth > NESTING_LIMIT) throw tooDeep(lineOf(0));
  const read: Reading["read"] = (inner, index, file) =>
    readBlocks(inner, {
      page,
      files: file ? [...files, file] : files,
      depth: depth + 1,
      lineOf: (offset) => lineOf(file ? index : index + offset),
    });
  for (const name of footnotesIn(text)) page.footnotes.add(name);
  if (depth === 0) defineIndentedLinks(text, page);
  addTokens({ ...place, read }, parser.parse(text.endsWith("\n") ? text : `${text}\n`, { ...page.links, lineOf }));
}
