import { readHtmlFragment } from "../html/index.ts";
import { inlineText } from "./inline.ts";
import { breaksIn, type Page, type Reading } from "./reading.ts";
import type { Lines, Syntax, Taken } from "./syntax.ts";

const BLOCK_TAGS =
  "address|article|aside|blockquote|center|d[dlt]|details|div|fig(?:caption|ure)|footer|form|h[1-6r]|head(?:er)?|html|body|iframe|li|main|nav|[ou]l|p|pre|script|section|style|summary|svg|t(?:able|body|[dhr]|foot|head)|textarea|video";
const VERBATIM_EDGE = /<!--|-->|<\/?(?:pre|script|style|textarea|summary)(?=[\s>]|$)/gi;
const BEFORE_MARKDOWN =
  /(?:<\/?(?:details|div|td|section|aside|center)\b[^<>]*>|<\/(?:summary|table|pre|p|h\d)>|-->)$/i;
const FENCE = /^(?:```|~~~|:::|\{\{[<%#]|\{%)/;
const TABLE_PART = /<th\b[^<>]*>([\s\S]{0,500}?)<\/th>|<(\/?table|tr|td)\b/gi;

/**
 * CommonMark ends HTML at a blank line and nowhere else. Writers put Markdown right under a tag all the same,
 * and blank lines in a nested `<pre>`.
 */
function lengthOf(lines: Lines): number {
  let closing: string | undefined;
  let previous = "";
  return lines.find(0, (text, offset) => {
    const isMarkdown =
      FENCE.test(text) || (!text.startsWith("<") && lines.indent(offset) < 4 && BEFORE_MARKDOWN.test(previous));
    if (offset > 0 && (text === "" || isMarkdown) && (!closing || (closing === "</summary" && FENCE.test(text))))
      return true;
    for (const [edge] of text.toLowerCase().matchAll(VERBATIM_EDGE)) {
      if (edge === closing) closing = undefined;
      else if (edge !== "-->" && edge[1] !== "/") closing ??= edge === "<!--" ? "-->" : `</${edge.slice(1)}`;
    }
    previous = text;
    return false;
  });
}

/** A summary may stand apart from its `<details>`, and the two must be read together. */
function withSummary(lines: Lines, length: number): number {
  if (!/<details\b[^<>]*>$/i.test(lines.at(length - 1) ?? "")) return length;
  const next = lines.find(length, (text) => text !== "");
  if (!/^<summary\b/i.test(lines.at(next) ?? "")) return length;
  return lines.find(next, (text) => /<\/summary>/i.test(text) || FENCE.test(text)) + 1;
}

/** Follows a table whose cells hold Markdown. Its headings are taken out, to caption each column's code. */
function withoutColumnHeadings(html: string, page: Page): string {
  if (!page.table && !/<table\b/i.test(html.slice(html.toLowerCase().lastIndexOf("</table") + 1))) return html;
  return html.replace(TABLE_PART, (whole, heading?: string, tag?: string) => {
    const { table } = page;
    const name = tag?.toLowerCase();
    if (name === "table") page.table = { headings: [], column: 0 };
    else if (name === "/table") page.table = undefined;
    else if (table && name === "tr") table.column = 0;
    else if (table && name === "td") table.caption = table.headings[table.column++];
    else if (table) {
      table.headings.push(heading ?? "");
      return "\n".repeat(breaksIn(whole));
    }
    return whole;
  });
}

export function addHtml({ page, lineOf }: Reading, index: number, html: string): void {
  for (const element of readHtmlFragment(withoutColumnHeadings(html, page), 1)) {
    const hasMarks =
      /^(?:prose|fold|heading)$/.test(element.type) && "text" in element && /\*\*|\]\(|\{[{%]/.test(element.text);
    if (hasMarks) element.text = inlineText(element.text, page);
    if (!hasMarks || element.text || element.type === "fold") {
      page.elements.push({ ...element, line: lineOf(index + element.line - 1) });
    }
  }
}

/** A comment with words after it only starts a paragraph. */
export const htmlBlock: Syntax = {
  opening: new RegExp(`^<(?:!--(?!.*--> *[^\\s<])|!DOCTYPE|/?(?:${BLOCK_TAGS})(?:[\\s>]|/>|$))`, "i"),
  take(_, lines): Taken {
    const length = withSummary(lines, lengthOf(lines));
    const html = lines.text(0, length);
    return { length, action: (reading, index) => addHtml(reading, index, html) };
  },
};
