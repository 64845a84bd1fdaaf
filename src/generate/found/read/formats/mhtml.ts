import iconv from "iconv-lite";
import { decode as decodeQuotedPrintable } from "libqp";
import { UserError } from "../../../../system/errors.ts";
import { decode } from "../../../../text/decode.ts";
import type { Element, Format } from "../element.ts";
import { readHtml } from "./html/index.ts";

interface Part {
  /** One to a line. */
  headers: string;
  body: string[];
  /** Where the body starts in the file. */
  line: number;
}

const DEEPEST = 10;

/** Reads a page saved as one MIME file. Frames follow the page that holds them. */
export const readMhtml: Format = (text, include): Element[] => {
  const pages = pagesOf(partOf(text.trimEnd().split(/\r?\n/), 1), 0);
  if (pages.length === 0) throw new UserError("it is not a MIME file with a page of HTML in it");
  return pages.flatMap((page) => {
    const { html, lines } = decoded(page);
    return readHtml(html, include).map((element) => ({ ...element, line: lines[element.line - 1] ?? page.line }));
  });
};

function partOf(lines: string[], line: number): Part {
  const blank = lines.findIndex((text) => !text.trim());
  const end = blank < 0 ? lines.length : blank;
  const headers = lines.slice(0, end).join("\n");
  return { headers: headers.replace(/\n[ \t]/g, " "), body: lines.slice(end + 1), line: line + end + 1 };
}

function header({ headers }: Part, name: string): string {
  return new RegExp(`^${name}:(.*)`, "im").exec(headers)?.[1]?.trim() ?? "";
}

function parameter(part: Part, name: string): string | undefined {
  const found = new RegExp(`;\\s*${name}\\s*=\\s*(?:"([^"]*)"|([^;\\s]+))`, "i").exec(header(part, "content-type"));
  return found?.[1] ?? found?.[2];
}

function pagesOf(part: Part, depth: number): Part[] {
  if (/^(text\/html|application\/xhtml)/i.test(header(part, "content-type"))) return [part];
  const boundary = parameter(part, "boundary");
  if (!boundary) return [];
  if (depth > DEEPEST) throw new UserError(`its parts are nested more than ${DEEPEST} deep`);
  const marks = [`--${boundary}`, `--${boundary}--`];
  const starts = part.body.flatMap((text, at) => (marks.includes(text.trimEnd()) ? [at + 1] : []));
  return starts.flatMap((start, at) => {
    const lines = part.body.slice(start, (starts[at + 1] ?? Number.POSITIVE_INFINITY) - 1);
    return pagesOf(partOf(lines, part.line + start), depth + 1);
  });
}

/** The page, and for each of its lines the line of the file on which it starts. */
function decoded(part: Part): { html: string; lines: number[] } {
  const encoding = header(part, "content-transfer-encoding").toLowerCase();
  const pieces = part.body.map((text) => {
    if (encoding === "base64") return Buffer.from(text, "base64");
    if (encoding !== "quoted-printable") return Buffer.from(`${text}\n`);
    const trimmed = text.trimEnd();
    return decodeQuotedPrintable(Buffer.from(trimmed.endsWith("=") ? trimmed : `${trimmed}=0A`));
  });
  const lines: number[] = [];
  let opensLine = true;
  for (const [at, piece] of pieces.entries()) {
    for (const byte of piece) {
      if (opensLine) lines.push(part.line + at);
      opensLine = byte === 10;
    }
  }
  // Base64 may be wrapped in the middle of a group.
  const bytes = encoding === "base64" ? Buffer.from(part.body.join(""), "base64") : Buffer.concat(pieces);
  // A part with no transfer encoding was decoded with the rest of the file.
  if (encoding !== "base64" && encoding !== "quoted-printable") return { html: bytes.toString(), lines };
  const meta = /<meta[^<>]{0,200}charset=["']?([\w-]+)/i.exec(bytes.toString("latin1", 0, 8192))?.[1];
  const charset = parameter(part, "charset") ?? meta;
  // iconv-lite has no code page that shifts between states.
  const html =
    charset && /^iso-2022-jp$/i.test(charset) ? new TextDecoder(charset).decode(bytes) : declared(bytes, charset);
  if (html === undefined) throw new UserError("its page is not text");
  return { html, lines };
}

function declared(bytes: Buffer, charset = ""): string | undefined {
  const trusted = !/^(us-ascii|unicode)$/i.test(charset) && iconv.encodingExists(charset);
  return trusted ? iconv.decode(bytes, charset) : decode(bytes)?.text;
}
