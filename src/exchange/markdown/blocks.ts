import type { TextFile } from "../incoming.ts";
import type { Omissions } from "../omissions.ts";
import { type Line, linesOf, MARKER, RULE } from "./lines.ts";
import { dividerIn } from "./one-liners.ts";

/** A marker at the start of a line, and the lines up to the next. A line with `::` is a block by itself. */
export interface Block {
  marker: "Q" | "A" | "C" | "::" | "---";
  line: number;
  lines: Line[];
}

const LIST_ITEM = /^\s*(?:[-*+]|\d+[.)])\s/;
const TYPE_SIGNATURE = /^\s*[a-z_][\w']* :: .*[-=]>/;

/** The line with its inline code blotted out, if it has a `::` and is neither indented code nor a heading. */
function markupWithColons({ text, inFence }: Line): string | undefined {
  if (inFence || !text.includes("::") || /^(?: {4}|\t|#+(?:\s|$))/.test(text)) return undefined;
  const markup = text.replace(/(`+).+?\1/g, "\0");
  return markup.includes("::") ? markup : undefined;
}

function hasTwoSides(line: Line): boolean {
  const markup = markupWithColons(line) ?? "";
  const divider = dividerIn(markup);
  return Boolean(divider && markup.slice(0, divider.start).trim() && markup.slice(divider.end).trim());
}

/** Whether a `front :: back` line right under a card's text reads more like a part of that text. */
function continuesText(lines: Line[], index: number, above: string): boolean {
  const text = lines[index]?.text ?? "";
  if (above.endsWith(":") || TYPE_SIGNATURE.test(text) || (LIST_ITEM.test(text) && LIST_ITEM.test(above))) return true;
  const below = lines[index + 1];
  if (!below?.text.trim() || markupWithColons(below)) return false;
  return !MARKER.test(below.text) && !RULE.test(below.text) && !below.text.startsWith("#");
}

/** Splits a deck at its markers. Nothing inside fenced code is a marker. */
export function blocksOf(file: TextFile, omissions: Omissions): Block[] {
  const lines = linesOf(file);
  const blocks: Block[] = [];
  let current: Block | undefined;

  /** `front :: back` is a card between other cards, or after a finished one. */
  function isOneLiner(line: Line, index: number): boolean {
    if (!current) return markupWithColons(line) !== undefined;
    if (current.marker === "Q" || !hasTwoSides(line) || !current.lines.some(({ text }) => text.trim())) return false;
    const above = current.lines.at(-1)?.text.trim();
    if (!above || !continuesText(lines, index, above)) return true;
    omissions.add("inner-colons", `${file.name}:${line.number}`);
    return false;
  }

  for (const [index, line] of lines.entries()) {
    const [, marker, content = line.text] = (!line.inFence && MARKER.exec(line.text)) || [];
    const isRule = !line.inFence && RULE.test(line.text);
    if (marker) {
      current = { marker: marker as Block["marker"], line: line.number, lines: [] };
      blocks.push(current);
    } else if (isRule || isOneLiner(line, index)) {
      current = undefined;
      blocks.push({ marker: isRule ? "---" : "::", line: line.number, lines: [line] });
    }
    current?.lines.push({ ...line, text: line.inFence ? content : content.trimEnd() });
  }
  return blocks;
}
