import { UserError } from "../../system/errors.ts";
import type { TextFile } from "../incoming.ts";

/** A marker at the start of a line, and the lines up to the next. A line with `::` is a block by itself. */
export interface Block {
  marker: "Q" | "A" | "C" | "::" | "---";
  line: number;
  lines: string[];
}

const FENCE = /^\s*(?:(?:[-*+>]|\d+\.) +)?(`{3,}(?!.*`)|~{3,})(.*)$/;

/** A lone `::` with code on both sides is a path, as in `std::mem` or `Vec::<u8>::new`. */
export function isPathLike(markup: string): boolean {
  return markup.split("::").length > 2 || /[\w>]::[\w<{*]|[[(]::|::\]/.test(markup);
}

function holdsText({ lines }: Block): boolean {
  return lines.some((line) => line.trim());
}

/** `front :: back` is a card between other cards, or after a finished one and a blank line. Otherwise it is text. */
function isOneLiner(line: string, current: Block | undefined): boolean {
  const markup = line.replace(/(`+).+?\1/g, "\0");
  if (!markup.includes("::") || /^(?: {4}|\t|#)/.test(line)) return false;
  if (!current) return true;
  return current.marker !== "Q" && holdsText(current) && !current.lines.at(-1)?.trim() && !isPathLike(markup);
}

/** Splits a deck at its markers. Nothing inside fenced code is a marker. */
export function blocksOf({ path, text }: TextFile): Block[] {
  const blocks: Block[] = [];
  let current: Block | undefined;
  let fence: { marks: string; line: number } | undefined;
  for (const [index, written] of text.split("\n").entries()) {
    const line = index + 1;
    const [, marker, content = written] = (!fence && /^([QAC]):\s*(.*)$/s.exec(written)) || [];
    if (marker) {
      current = { marker: marker as Block["marker"], line, lines: [] };
      blocks.push(current);
    } else if (!fence && (/^-{3,}\s*$/.test(written) || isOneLiner(written, current))) {
      current = undefined;
      blocks.push({ marker: written.includes("::") ? "::" : "---", line, lines: [written] });
    }
    current?.lines.push(fence ? content : content.trimEnd());
    const [, marks, info] = FENCE.exec(content) ?? [];
    if (marks && !fence) fence = { marks, line };
    else if (fence && marks?.startsWith(fence.marks) && !info?.trim()) fence = undefined;
  }
  if (!fence) return blocks;
  throw new UserError(`${path}:${fence.line}: this code fence is never closed. Close it with ${fence.marks}.`);
}
