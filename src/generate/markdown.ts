import MarkdownIt, { type Token } from "markdown-it";

/** A block of Markdown. Inline marks are left as they were written. */
export interface MarkdownBlock {
  type: "heading" | "paragraph" | "code" | "quote" | "list" | "item" | "html" | "rule";
  line: number;
  text: string;
  /** A heading's `##`, an item's `-` or `1.`, or a fence's marks. */
  marker: string;
  /** What follows a fence's opening marks. */
  info: string;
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
/** The parser takes quadratic time on some runs of quotes, so it is given this many lines at a time. */
const WINDOW = 500;
const FRONT_MATTER = /^(---|\+\+\+)\n\w+ ?[:=][\s\S]{0,2000}?\n\1\n/;

const blockParser = new MarkdownIt("commonmark").disable(["inline", "text_join"]);
const inlineParser = new MarkdownIt("commonmark").disable("html_inline");

function treeOf(tokens: Token[], firstLine: number): MarkdownBlock[] {
  const top: MarkdownBlock[] = [];
  const open: MarkdownBlock[] = [];
  for (const { type, nesting, map, content, markup, info } of tokens) {
    const parent = open.at(-1);
    if (nesting < 0) open.pop();
    else if (type === "inline" && parent) parent.text = content;
    else {
      const marker = type === "list_item_open" ? info + markup : markup;
      const line = firstLine + (map?.[0] ?? 0);
      const block: MarkdownBlock = { type: TYPES[type] ?? "rule", line, text: content, marker, info, children: [] };
      (parent?.children ?? top).push(block);
      if (nesting > 0) open.push(block);
    }
  }
  return top;
}

/** The top-level blocks, in time linear in the text's length. */
export function* markdownBlocks(text: string): Generator<MarkdownBlock> {
  const lines = text.replace(FRONT_MATTER, (matter) => matter.replace(/.+/g, "")).split("\n");
  let start = 0;
  let size = WINDOW;
  while (start < lines.length) {
    const end = start + size;
    const blocks = treeOf(blockParser.parse(`${lines.slice(start, end).join("\n")}\n`, {}), start + 1);
    const last = end < lines.length ? blocks.at(-1) : undefined;
    // The last block may go on past the window, so it is read again with the next.
    const isReread = last !== undefined && (last.line > start + 1 || last.type === "code");
    yield* isReread ? blocks.slice(0, -1) : blocks;
    size = isReread && last.line === start + 1 ? size * 2 : WINDOW;
    start = isReread ? last.line - 1 : end;
  }
}

/** Inline Markdown as a card's text: code keeps its backticks, and emphasis, links and images go. */
export function plainText(inline: string): string {
  const tokens = inlineParser.parseInline(inline.slice(0, 4000), {})[0]?.children ?? [];
  const words = tokens.map(({ type, content, markup }) => {
    if (type === "code_inline") return markup + content + markup;
    if (type.endsWith("break")) return " ";
    return type === "text" ? content.replace(/\[([^[\]]{2,})\]\[[^[\]]*\]/g, "$1") : "";
  });
  return words.join("");
}

/** The language version among a fence's attributes: `1.21`, `go1.21`, `2021` or `edition2021`. */
export function versionIn(attributes: string[]): string | undefined {
  return /(?:^| |edition|go)(1\.\d+|20\d\d)\b/.exec(attributes.join(" "))?.[1];
}
