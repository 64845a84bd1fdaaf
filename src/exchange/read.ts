import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, extname, join, parse, resolve, sep } from "node:path";
import iconv from "iconv-lite";
import type { PastReview } from "../deck/review.ts";
import { reasonFor, UserError } from "../system/errors.ts";
import { decode } from "../text/decode.ts";
import { isZip } from "./anki/archive.ts";
import { readPackage } from "./anki/read.ts";
import type { IncomingCard, Remarks, TextFile } from "./incoming.ts";
import { declaredName, readMarkdown } from "./markdown/read.ts";
import { toldApartByMedia } from "./pictures.ts";
import { reviewsOfSheet } from "./table/history.ts";
import { cardsOfSheet, readSheet } from "./table/read.ts";
import { SEPARATORS, separatorCalled } from "./table/rows.ts";

export interface ReadOptions {
  encoding?: string;
  separator?: string;
  columns?: string[];
}

/** Cards and what the file calls them, or a review history. */
export type Contents = { cards: IncomingCard[]; title: string } | { reviews: PastReview[] };

const PACKAGE = /\.(?:apkg|colpkg)$/i;
const MARKDOWN = /\.(?:md|markdown)$/i;
const TABLE = /\.(?:csv|tsv|txt)$/i;

function checkOptions({ encoding, separator, columns }: ReadOptions): void {
  if (encoding && !iconv.encodingExists(encoding)) {
    throw new UserError(`"${encoding}" is not an encoding. Give one such as windows-1252 or shift_jis.`, 2);
  }
  if (separator && !separatorCalled(separator)) {
    throw new UserError(`"${separator}" is not a separator. Use ${Object.keys(SEPARATORS).join(", ")}.`, 2);
  }
  if (columns && columns.length !== 2) {
    throw new UserError("--columns takes the front and the back, as in --columns English,German or --columns 2,1.", 2);
  }
}

function bytesOf(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new UserError(`${path}: can't read this file: ${reasonFor(error)}. Mend that and try again.`);
  }
}

function textFile(path: string, name: string, bytes: Buffer, { encoding }: ReadOptions, remarks: Remarks): TextFile {
  const decoded = decode(bytes, encoding);
  if (!decoded) throw new UserError(`${path}: this is not a text file. Save it as CSV, or export an .apkg from Anki.`);
  if (decoded.guessed) {
    remarks.notify(`${path}: not Unicode, so read as ${decoded.encoding}. If that is wrong, use --encoding.`);
  }
  return { path, name, text: decoded.text };
}

/** hashcards and repeater keep a collection as a folder of Markdown files. */
function readFolder(folder: string, options: ReadOptions, remarks: Remarks): IncomingCard[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((name) => name.replaceAll(sep, "/"))
    .filter((name) => MARKDOWN.test(name) && !/(?:^|\/)(?:\.|node_modules\/)/.test(name))
    .sort()
    .flatMap((name) => {
      const path = join(folder, name);
      return readMarkdown(textFile(path, name, bytesOf(path), options, remarks), remarks.omissions);
    });
}

async function readPath(path: string, options: ReadOptions, remarks: Remarks): Promise<Contents> {
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
    return { cards: readFolder(path, options, remarks), title: basename(resolve(path)) };
  }
  const bytes = bytesOf(path);
  const title = parse(path).name;
  if (PACKAGE.test(path) || isZip(bytes)) return { cards: await readPackage(path, bytes, remarks.omissions), title };
  if (!MARKDOWN.test(path) && !TABLE.test(path)) {
    const remedy =
      extname(path) === ".json" ? "Install a deck file with `doesit decks add`." : "Save it as one of those.";
    throw new UserError(`${path}: import reads .apkg, .colpkg, .csv, .tsv, .txt and .md files. ${remedy}`, 2);
  }
  const file = textFile(path, basename(path), bytes, options, remarks);
  if (MARKDOWN.test(path)) return { cards: readMarkdown(file, remarks.omissions), title: declaredName(file) ?? title };
  const sheet = readSheet(file, remarks.omissions, separatorCalled(options.separator ?? ""));
  const reviews = reviewsOfSheet(sheet);
  return reviews ? { reviews } : { cards: cardsOfSheet(sheet, options.columns, remarks), title };
}

/** Reads whatever `doesit import` was given. */
export async function readContents(path: string, options: ReadOptions, remarks: Remarks): Promise<Contents> {
  checkOptions(options);
  const contents = await readPath(path, options, remarks);
  if ("reviews" in contents) return contents;
  const unanswerable = toldApartByMedia(contents.cards);
  for (const { name, source } of unanswerable)
    remarks.omissions.add("media-only", name ?? `${source.file}:${source.line}`);
  return { ...contents, cards: contents.cards.filter((card) => !unanswerable.has(card)) };
}
