import { type MarkdownBlock, markdownBlocks, plainText } from "../markdown.ts";
import { readHtml } from "./html.ts";
import type { Outline } from "./thread.ts";

function addBlock({ type, text, line, info, marker, children }: MarkdownBlock, outline: Outline): void {
  if (type === "heading") outline.heading(plainText(text));
  else if (type === "paragraph") outline.prose(plainText(text), line);
  else if (type === "html") readHtml(text, outline, line);
  else if (type === "code") {
    const labels = info.toLowerCase().match(/[\w+#][\w+#.-]*/g) ?? [];
    outline.add({ type: "code", text, line: marker ? line + 1 : line, labels });
  }
  for (const child of children) addBlock(child, outline);
}

/** Reads a Markdown page, with the code in its lists and quotes. */
export function readPage(text: string, outline: Outline): void {
  for (const block of markdownBlocks(text)) addBlock(block, outline);
}
