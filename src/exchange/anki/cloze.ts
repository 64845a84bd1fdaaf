import { NESTING_LIMIT, TooDeep } from "../nesting.ts";
import { hintStart, mayBePath } from "./hints.ts";

/** Anki's `{{c1::text::hint}}`. Clozes nest, and `{{c1,2::text}}` belongs to two cards. */
interface Cloze {
  numbers: number[];
  content: Piece[];
  hint?: string;
}
type Piece = string | Cloze;

function closed(numbers: string, content: Piece[]): Cloze {
  const cloze = { numbers: numbers.split(",").map(Number), content };
  const last = content.at(-1);
  if (typeof last !== "string") return cloze;
  // Nothing in inline code starts a hint.
  const split = hintStart(last.replace(/`[^`]+`/g, (code) => "`".repeat(code.length)));
  if (split < 0) return cloze;
  return { ...cloze, content: content.with(-1, last.slice(0, split)), hint: last.slice(split + 2) };
}

/** Where each `{` is closed, if braces are taken in pairs. */
function bracePairs(field: string): Map<number, number> {
  const pairs = new Map<number, number>();
  const opened: number[] = [];
  for (const { 0: brace, index } of field.matchAll(/[{}]/g)) {
    if (brace === "{") opened.push(index);
    else pairs.set(opened.pop() ?? -1, index);
  }
  return pairs;
}

/** Anki ends a cloze at the first `}}`. Where its braces pair up, as in `{{c1::struct{}}}`, it ends at its own. */
function parse(field: string): Piece[] {
  if (!field.includes("{{c")) return [field];
  const pairs = bracePairs(field);
  const pieces: Piece[] = [];
  const open: { numbers: string; at: number; end: number }[] = [];
  let done = 0;
  for (const { 0: token, 1: numbers, index } of field.matchAll(/\{\{c(\d+(?:,\d+)*)::|\}(?=\})/g)) {
    const innermost = open.at(-1);
    if (index < done || (!numbers && (!innermost || index < innermost.end))) continue;
    if (index > done) pieces.push(field.slice(done, index));
    if (numbers) {
      const end = pairs.get(index + 1) ?? -1;
      open.push({ numbers, at: pieces.length, end: pairs.get(index) === end + 1 ? end : -1 });
      if (open.length > NESTING_LIMIT) throw new TooDeep();
      // An opening stays among the pieces as text until it is closed, so an unclosed one loses nothing.
      pieces.push(token);
    } else if (innermost) {
      open.pop();
      pieces.push(closed(innermost.numbers, pieces.splice(innermost.at).slice(1)));
    }
    done = index + (numbers ? token.length : 2);
  }
  return [...pieces, field.slice(done)];
}

function clozesIn(pieces: Piece[]): Cloze[] {
  return pieces.flatMap((piece) => (typeof piece === "string" ? [] : [piece, ...clozesIn(piece.content)]));
}

function shown(pieces: Piece[], hidden?: number): string {
  return pieces
    .map((piece) => {
      if (typeof piece === "string") return piece;
      return hidden && piece.numbers.includes(hidden) ? `[${piece.hint || "..."}]` : shown(piece.content, hidden);
    })
    .join("");
}

/** The numbers that each make a card, in order. */
export function clozeNumbers(field: string): number[] {
  const numbers = new Set(clozesIn(parse(field)).flatMap((cloze) => cloze.numbers));
  return [...numbers].filter((number) => number > 0).sort((a, b) => a - b);
}

/** The field as plain text, but for a gap at each cloze numbered `hidden`. */
export function clozeText(field: string, hidden?: number): string {
  return shown(parse(field), hidden);
}

export function clozeAnswers(field: string, number: number): string[] {
  return clozesIn(parse(field))
    .filter(({ numbers }) => numbers.includes(number))
    .map(({ content }) => shown(content));
}

/** Whether a cloze was read with a hint that could as well be the end of a path. */
export function hasDoubtfulHint(field: string): boolean {
  return clozesIn(parse(field)).some(({ content, hint }) => hint && mayBePath(shown(content), hint));
}

/** Image occlusion notes keep the shapes that cover a picture in clozes. */
export function isImageOcclusion(field: string): boolean {
  return field.includes("::image-occlusion:");
}
