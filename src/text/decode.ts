import { isUtf8 } from "node:buffer";
import { analyse } from "chardet";
import iconv from "iconv-lite";

export interface Decoded {
  /** With no byte-order mark, and `\n` for every line end. */
  text: string;
  encoding: string;
  /** The bytes were not valid Unicode, and nothing declared their code page; the caller should say which one was assumed. */
  guessed: boolean;
}

const MARKS: [string, number[]][] = [
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];
const SAMPLE_BYTES = 65_536;

/** Unmarked UTF-16 gives itself away by zero bytes on one side of most pairs. */
function unmarkedUtf16(sample: Buffer): string | undefined {
  let even = 0;
  let odd = 0;
  for (let index = 0; index + 1 < sample.length; index += 2) {
    if (sample[index] === 0) even++;
    if (sample[index + 1] === 0) odd++;
  }
  if (odd > sample.length / 8 && even < odd / 10) return "utf-16le";
  return even > sample.length / 8 && odd < even / 10 ? "utf-16be" : undefined;
}

/** One stray byte must not turn every accent of a UTF-8 file into two wrong letters. */
function isMostlyUtf8(bytes: Buffer): boolean {
  const beyondAscii = bytes.toString().replace(/\p{ASCII}+/gu, "");
  return beyondAscii.replaceAll("\ufffd", "").length > (beyondAscii.length * 2) / 3;
}

/** A few accents in English text fit many code pages about equally; windows-1252 is by far the commonest. */
function legacyEncoding(sample: Buffer): string {
  const matches = analyse(sample).filter(({ name }) => iconv.encodingExists(name) && !name.startsWith("UTF"));
  const [best] = matches;
  const western = matches.find(({ name }) => name === "ISO-8859-1" || name === "windows-1252");
  return !best || (western?.confidence ?? 0) >= best.confidence * 0.7 ? "windows-1252" : best.name;
}

/** Turns a user's file into clean text, or gives undefined for a binary file. A byte-order mark beats `declared`. */
export function decode(bytes: Buffer, declared?: string): Decoded | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const marked = MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0];
  const known =
    marked ??
    unmarkedUtf16(sample) ??
    (isUtf8(bytes) ? "utf-8" : undefined) ??
    (declared && iconv.encodingExists(declared) ? declared : undefined);
  const encoding = known ?? (isMostlyUtf8(bytes) ? "utf-8" : legacyEncoding(sample));
  const text = iconv.decode(bytes, encoding);
  if (text.includes("\0")) return undefined;
  return { text: text.replace(/\r\n?/g, "\n"), encoding, guessed: !known };
}
