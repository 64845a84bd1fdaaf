import markdownIt, { type MarkdownIt, type StateBlock, type Token } from "markdown-it";
import { UserError } from "../system/errors.ts";

/** A block of Markdown. Inline marks are left as they were written. */
export interface MarkdownBlock {
  type: "heading" | "paragraph" | "code" | "quote" | "list" | "item" | "html" | "rule";
  line: number;
  text: string;
  /** A heading's `##`, an item's `-` or `1.`, or a fence's marks. */
  marker: string;
  /** What follows a fence's opening marks. */
  info: string;
  /** A fence with no closing marks. */
  isUnclosed: boolean;
  children: MarkdownBlock[];
}

const TYPES: Record<string, MarkdownBlock["type"]> = {
  heading_open: "heading",
  paragraph_open: "paragraph",
  fence: "code",
  code_block: "code",
  blockquote_open: "quote",
  bullet_list_open: "list",
  ordered_list_open: "list",
  list_item_open: "item",
  html_block: "html",
};
const FRONT_MATTER = /^(---|\+\+\+)\n\w+ ?[:=][\s\S]{0,2000}?\n\1\n/;
export const NESTING_LIMIT = 100;
/** Past this many lines, a quote ends at its first line that has no `>`. */
const LAZY_QUOTE_LINES = 200;

export type BlockRule = (state: StateBlock, start: number, end: number, silent: boolean) => boolean;

export function tooDeep(line: number): UserError {
  return new UserError(`its blocks are nested more than ${NESTING_LIMIT} levels deep at line ${line}`);
}

/** One of markdown-it's own rules, which it does not export. */
export function builtInRule(name: string): BlockRule {
  return markdownIt("zero").enable(name).block.ruler.getRules("")[0] as BlockRule;
}

const quote = builtInRule("blockquote");

/** Each quote looks ahead through all the unmarked lines that might continue it, which is quadratic if unbounded. */
function boundedQuote(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  if (!quote(state, start, end, true)) return false;
  if (silent) return true;
  let stop = Math.min(end, start + LAZY_QUOTE_LINES);
  while (stop < end && state.src[(state.bMarks[stop] ?? 0) + (state.tShift[stop] ?? 0)] === ">") stop++;
  return quote(state, start, stop, false);
}

/**
 * A CommonMark parser of blocks only, which takes linear time and refuses what is nested too deep.
 * An environment's `lineOf` turns the index of a line into its number in the file.
 */
export function newBlockParser(): MarkdownIt {
  // At its own limit, markdown-it drops the rest of the text without a word.
  const parser = markdownIt("commonmark", { maxNesting: Number.POSITIVE_INFINITY }).disable(["inline", "text_join"]);
  parser.block.ruler.at("blockquote", boundedQuote, { alt: ["paragraph", "reference", "blockquote", "list"] });
  const tokenize = parser.block.tokenize.bind(parser.block);
  let depth = 0;
  parser.block.tokenize = (state, start, end): void => {
    const { lineOf } = state.env as { lineOf?: (index: number) => number };
    if (depth > NESTING_LIMIT) throw tooDeep(lineOf?.(start) ?? start + 1);
    depth++;
    try {
      tokenize(state, start, end);
    } finally {
      depth--;
    }
  };
  return parser;
}

const blockParser = newBlockParser();

function treeOf(tokens: Token[]): MarkdownBlock[] {
  const top: MarkdownBlock[] = [];
  const open: MarkdownBlock[] = [];
  for (const { type, nesting, map, content, markup, info } of tokens) {
    const parent = open.at(-1);
    if (nesting < 0) open.pop();
    else if (type === "inline" && parent) parent.text = content;
    else {
      const marker = type === "list_item_open" ? info + markup : markup;
      const line = (map?.[0] ?? 0) + 1;
      const isUnclosed = type === "fence" && (map?.[1] ?? 0) - line < content.split("\n").length;
      const block: MarkdownBlock = {
        type: TYPES[type] ?? "rule",
        line,
        text: content,
        marker,
        info,
        isUnclosed,
        children: [],
      };
      (parent?.children ?? top).push(block);
      if (nesting > 0) open.push(block);
    }
  }
  return top;
}

/** The top-level blocks, in time linear in the text's length. */
export function markdownBlocks(text: string): MarkdownBlock[] {
  const body = text.replace(FRONT_MATTER, (matter) => matter.replace(/.+/g, ""));
  return treeOf(blockParser.parse(`${body}\n`, {}));
}
