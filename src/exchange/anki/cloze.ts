/** Anki's `{{c1::text::hint}}`. Clozes nest, and `{{c1,2::text}}` belongs to two cards. */
interface Cloze {
  numbers: number[];
  content: Piece[];
  hint?: string;
}
type Piece = string | Cloze;

const OPENING = /^\{\{c(\d+(?:,\d+)*)::$/;

/** Anki reads `std::mem::swap` as "std" with the hint "mem::swap", which no author means. */
function isLongPath(text: string): boolean {
  return /^\w+(?:::\w+){2}/.test(text);
}

function closed(numbers: string, content: Piece[]): Cloze {
  const cloze = { numbers: numbers.split(",").map(Number), content };
  const last = content.at(-1);
  if (typeof last !== "string" || !last.includes("::") || isLongPath(last)) return cloze;
  const split = last.indexOf("::");
  return { ...cloze, content: content.with(-1, last.slice(0, split)), hint: last.slice(split + 2) };
}

function parse(field: string): Piece[] {
  const pieces: Piece[] = [];
  const open: { numbers: string; at: number }[] = [];
  for (const token of field.split(/(\{\{c\d+(?:,\d+)*::|\}\})/).filter(Boolean)) {
    const numbers = OPENING.exec(token)?.[1];
    if (numbers) open.push({ numbers, at: pieces.length });
    const start = token === "}}" ? open.pop() : undefined;
    // An opening stays among the pieces as text until it is closed, so an unclosed one loses nothing.
    pieces.push(start ? closed(start.numbers, pieces.splice(start.at).slice(1)) : token);
  }
  return pieces;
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

/** Image occlusion notes keep the shapes that cover a picture in clozes. */
export function isImageOcclusion(field: string): boolean {
  return field.includes("::image-occlusion:");
}
