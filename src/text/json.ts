import { readFileSync } from "node:fs";
import * as z from "zod/mini";
import en from "zod/v4/locales/en.js";
import { reasonFor, UserError } from "../system/errors.ts";

export interface JsonFormat<T> {
  /** The value of the file's `format` field. */
  format: string;
  version: number;
  schema: z.ZodMiniType<T>;
  /** What such a file is called in a message, such as "deck". */
  noun: string;
  /** What to do about a damaged one. */
  remedy: string;
  /** Finds the JSON inside a file of another kind. */
  embedded?: RegExp;
}

/** JSON is Unicode, but Windows shells save it as UTF-16 or with a byte-order mark. */
function unicodeText(bytes: Buffer): string {
  const bigEndian = bytes[0] === 0xfe || bytes[0] === 0;
  const littleEndian = bytes[0] === 0xff || bytes[1] === 0;
  return new TextDecoder(bigEndian ? "utf-16be" : littleEndian ? "utf-16le" : "utf-8", { fatal: true }).decode(bytes);
}

function parseFile(path: string, { noun, remedy, embedded }: JsonFormat<unknown>): unknown {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new UserError(`${path}: can't read this ${noun}: ${reasonFor(error)}. Check the path.`);
  }
  // Embedded JSON is ASCII, so the code page of the text around it does not matter.
  let text = embedded?.exec(bytes.toString("latin1"))?.[0];
  try {
    text ??= unicodeText(bytes);
  } catch {
    throw new UserError(`${path}: this ${noun} is not UTF-8 text. Save it as UTF-8. ${remedy}`);
  }
  try {
    return JSON.parse(embedded?.exec(text)?.[1] ?? text);
  } catch (error) {
    const position = /position (\d+)/.exec(reasonFor(error))?.[1];
    const line = position ? `:${text.slice(0, Number(position)).split("\n").length}` : "";
    throw new UserError(`${path}${line}: this ${noun} is not valid JSON. ${remedy}`);
  }
}

/** Reads one of our versioned JSON files. One from a newer release is refused. */
export function readVersionedJson<T>(path: string, expected: JsonFormat<T>): T {
  const { format, version, schema, noun, remedy } = expected;
  const value = parseFile(path, expected) as { format?: unknown; version?: unknown } | null;
  if (value?.format !== format) throw new UserError(`${path}: this is not a doesit ${noun}. ${remedy}`);
  if (typeof value.version === "number" && value.version > version) {
    throw new UserError(`${path}: this ${noun} comes from a newer release of doesit. Upgrade doesit to open it.`);
  }
  z.config(en());
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  throw new UserError(`${path}: this ${noun} is damaged at ${issue?.path.join(".")}: ${issue?.message}. ${remedy}`);
}
