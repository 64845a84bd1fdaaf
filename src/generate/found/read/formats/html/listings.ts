import { isLine } from "./code.ts";
import { countsUp, endsLikeCode, isCountingColumn, isGutter } from "./line-numbers.ts";
import { childTags, findAll, hasClass, holding, isTag, type Node, type Tag, textOf } from "./tree.ts";

const EDITOR_CLASS = /^(cm-content|view-lines|CodeMirror-code|syntaxhighlighter|code-?block|highlight|code)$/;
const holdsPre = holding(({ name }) => name === "pre");
const holdsTable = holding(({ name }) => name === "table");
const holdsLines = holding((tag) => tag.name === "br" || isLine(tag));

/** If the tag is a block of code, the tags that hold its lines. */
export function listingParts(tag: Tag): Tag[] | undefined {
  if (tag.name === "table") return numberedCells(tag);
  if (/^(pre|xmp|listing)$/.test(tag.name)) {
    const [table] = findAll(tag, ({ name }) => name === "table");
    return (table && numberedCells(table)) ?? [tag];
  }
  if (/^(code|samp|tt)$/.test(tag.name)) return isBlock(tag) ? [tag] : undefined;
  if (!/^(div|ol|p)$/.test(tag.name) || holdsTable(tag)) return undefined;
  if (hasClass(tag, /^CodeMirror-code$/)) return [tag];
  if (holdsPre(tag)) return undefined;
  const { style = "" } = tag.attributes;
  const setAsCode = /white-space:\s*pre/.test(style) && /mono|courier|consolas|menlo/i.test(style);
  const tags = childTags(tag);
  const ofLines = tags.length > 1 && tags.every((child) => /^(div|li|br)$/.test(child.name));
  const marked =
    hasClass(tag, EDITOR_CLASS) && ofLines && (!hasClass(tag, /^highlight$/) || endsLikeCode(tags.map(textOf)));
  return setAsCode || marked || (ofLines && tags.every((child) => hasClass(child, /^(code|token|cm)-line$/)))
    ? [tag]
    : undefined;
}

export function rowsOf(table: Tag): Tag[][] {
  return findAll(table, ({ name }) => name === "tr" || name === "table")
    .filter(({ name }) => name === "tr")
    .map((row) => childTags(row, /^t[dh]$/));
}

/** Inline code may be wrapped in the source too, but then it is short and has words beside it. */
function isBlock(tag: Tag): boolean {
  if (holdsPre(tag)) return false;
  const breaks = textOf(tag).trim().split("\n").length - 1;
  if (breaks > 1 || (holdsLines(tag) && (breaks > 0 || childTags(tag).filter(isLine).length > 1))) return true;
  if (breaks === 0 && (tag.name !== "samp" || /^(li|t[dh]|label|h\d|summary)$/.test(tag.parent?.name ?? "")))
    return false;
  const siblings = tag.parent?.children ?? [];
  const at = siblings.indexOf(tag);
  return !hasWords(siblings.slice(Math.max(0, at - 2), at).reverse()) && !hasWords(siblings.slice(at + 1, at + 3));
}

function hasWords(neighbours: Node[]): boolean {
  const next = neighbours.find((node) => isTag(node) || node.text.trim());
  return next !== undefined && (!isTag(next) || /^(a|b|i|em|strong|span|code|samp)$/.test(next.name));
}

/** The cells of code in a table whose first column numbers the lines, in one row or in a row for each. */
function numberedCells(table: Tag): Tag[] | undefined {
  const rows = rowsOf(table);
  const cells = rows.flatMap((row) => row.slice(-1));
  if (cells.length === 0 || cells.some((cell) => cell.name === "th" || holdsTable(cell))) return undefined;
  if (cells.every((cell) => hasClass(cell, /^(blob-code|hljs-ln-code)$/))) return cells;
  if (rows.length === 1 && table.parent && hasClass(table.parent, /^syntaxhighlighter$/)) return cells;
  if (rows.some((row) => row.length !== 2)) return undefined;
  const gutters = rows.flatMap((row) => row.slice(0, 1));
  const isMarked = (cell: Tag): boolean =>
    isGutter(cell) || "data-line-number" in cell.attributes || childTags(cell).some(isGutter);
  if (gutters.every(isMarked)) return cells;
  const texts = cells.map((cell) => textOf(cell).trim());
  if (rows.length === 1) {
    const isCode = cells.some(holdsPre) || endsLikeCode(texts.flatMap((text) => text.split("\n")));
    return isCode && gutters.every(isCountingColumn) ? cells : undefined;
  }
  // A numbered table of whole examples, or of sentences, is not one listing.
  const isCode = !texts.some((text) => text.includes("\n")) && (cells.every(holdsPre) || endsLikeCode(texts));
  return isCode && countsUp(gutters.map(textOf)) ? cells : undefined;
}
