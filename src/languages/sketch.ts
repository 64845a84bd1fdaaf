import { depthChange, maskedLines, type Scan } from "./scan.ts";

/** One declaration or statement. */
export interface Piece {
  text: string;
  /** The names that it brings into scope. A method's is `Type.method`. */
  declares: string[];
  /** The names that it declares in an inner scope. Where one of these is missing outside, that is the point. */
  encloses?: string[];
  /** The names that it needs from elsewhere. */
  uses: string[];
  /** The fields and methods that it mentions. */
  members: string[];
  /** For methods: their type, and the members whose mention calls for them. With none, the type alone does. */
  attached?: { type: string; members: string[] };
  wellFormed: boolean;
}

/** A block of code taken apart, so that parts of several can be put together. */
export interface Sketch {
  /** The package that it says it is in. */
  unit?: string;
  imports: string[];
  declarations: Piece[];
  /** The body of `main`, or statements that stood outside any function. */
  statements: Piece[];
  /** What comes before the body of `main`, if the block has one. */
  entry?: string;
}

export function piecesOf({ declarations, statements }: Sketch): Piece[] {
  return [...declarations, ...statements];
}

const ELLIPSIS = /^\s*\.{3,}\s*$/;

/**
 * Cuts code where its brackets are all closed and `continues` does not join one line to the next. Unlike a parser's
 * recovery, this gives the same pieces whether or not one of them has a syntax error.
 */
export function chunksOf(scan: Scan, continues: (line: string, next: string) => boolean): string[] {
  const lines = maskedLines(scan);
  const chunks: string[] = [];
  let chunk = "";
  let depth = 0;
  for (const [index, { text, mask }] of lines.entries()) {
    // An ellipsis between two pieces hides nothing that either needs.
    if (depth === 0 && ELLIPSIS.test(mask)) continue;
    chunk += `${text}\n`;
    depth += depthChange(mask);
    if (depth > 0 || !mask.trim() || continues(mask.trim(), lines[index + 1]?.mask.trim() ?? "")) continue;
    chunks.push(chunk.trimEnd());
    chunk = "";
    depth = 0;
  }
  return chunk.trim() ? [...chunks, chunk.trimEnd()] : chunks;
}

/** A function's text as what precedes its body, and what the body holds. */
export function splitBody(text: string): { head: string; body: string } {
  const open = text.indexOf("{");
  return { head: text.slice(0, open).trim(), body: text.slice(open + 1, text.lastIndexOf("}")) };
}

export function mainFunction(head: string, statements: Piece[]): string {
  const body = statements.map(({ text }) => text).join("\n");
  return body.trim() ? `${head} {\n${body.replace(/^\s*\n/, "")}\n}` : `${head} {}`;
}

export function paragraphs(texts: string[]): string {
  const filled = texts.map((text) => text.trim()).filter(Boolean);
  return `${filled.join("\n\n")}\n`;
}
