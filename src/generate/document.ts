import { readFileSync, statSync } from "node:fs";
import { digest } from "../system/digest.ts";
import { isUserError, reasonFor, UserError } from "../system/errors.ts";
import { decode } from "../text/decode.ts";
import { officeFormatOf } from "../text/office-formats.ts";
import { type Place, STDIN, type Unread } from "./walk.ts";

export interface Document extends Place {
  text: string;
  /** The code page that was assumed, where nothing declared one. */
  guessedEncoding?: string;
}

const MEGABYTE = 1_000_000;
const LIMIT_MEGABYTES = 10;
/** Generous to those who count a megabyte as 2²⁰ bytes. */
const LIMIT_BYTES = LIMIT_MEGABYTES * 2 ** 20;
const DECLARED_CHARSET = /<meta[^<>]{1,200}?charset=["']?([\w-]+)/i;

function tooLarge(bytes: number): string {
  return `it is ${Math.ceil(bytes / MEGABYTE)} MB, and the limit is ${LIMIT_MEGABYTES} MB; split it into smaller files`;
}

async function readStdin(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin) {
    size += chunk.length;
    if (size > LIMIT_BYTES) throw new UserError(`stdin: it is over the limit of ${LIMIT_MEGABYTES} MB. Split it up.`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Web pages leave spaces that look ordinary, and marks that can't be seen at all. Either is a compile error. */
export function withOrdinarySpaces(text: string): string {
  return text.replace(/[\u00a0\u2002-\u200a\u202f]/g, " ").replace(/[\u00ad\u200b\u2060\ufeff]/g, "");
}

/** Reads one document as clean text, or says why it can't be read. */
export async function readDocument(place: Place, encoding?: string): Promise<Document | Unread> {
  const { path } = place;
  let bytes: Buffer;
  try {
    const size = place === STDIN ? 0 : statSync(path).size;
    if (size > LIMIT_BYTES) return { path, reason: tooLarge(size) };
    bytes = place === STDIN ? await readStdin() : readFileSync(path);
  } catch (error) {
    if (isUserError(error)) throw error;
    return { path, reason: reasonFor(error) };
  }
  const format = officeFormatOf(bytes);
  if (format) return { path, reason: `it is ${format}, which doesit can't read; save it as HTML, Markdown or text` };
  const decoded = decode(bytes, encoding ?? DECLARED_CHARSET.exec(bytes.toString("latin1", 0, 4096))?.[1]);
  if (!decoded) return { path, reason: "it is a binary file, so it is not text" };
  return {
    ...place,
    text: withOrdinarySpaces(decoded.text),
    guessedEncoding: decoded.guessed ? decoded.encoding : undefined,
  };
}

export function isReadme({ file }: Place): boolean {
  return /^readme\.md$/i.test(file);
}

/** Sums up documents as they are read. Decoded text is summed, so a checkout's line ends make no difference. */
export class DocumentsDigest {
  private readonly parts: string[] = [];

  add({ file, text }: Document): void {
    this.parts.push(digest(`${file}\n${text}`));
  }

  value(): string {
    return digest(this.parts.toSorted().join());
  }
}
