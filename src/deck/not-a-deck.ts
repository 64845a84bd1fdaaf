/** Says what to do with a path that was given as a deck and is something else. */
import { closeSync, openSync, readSync } from "node:fs";
import { basename, extname } from "node:path";
import { officeFormatOf } from "../text/office-formats.ts";
import { shellWord } from "../text/shell-word.ts";
import { deckNameFrom } from "./format.ts";

const IMPORTED = [".apkg", ".colpkg", ".csv", ".tsv"];

function openingOf(path: string): Buffer | undefined {
  try {
    const [file, bytes] = [openSync(path, "r"), Buffer.alloc(256)];
    const size = readSync(file, bytes);
    closeSync(file);
    return bytes.subarray(0, size);
  } catch {
    return undefined;
  }
}

function commandFor(verb: string, path: string): string {
  return `\`doesit ${verb} ${shellWord(path)} --name ${deckNameFrom(basename(path, extname(path)))}\``;
}

export function adviceForFolder(path: string): string {
  const documents = `To make a deck from its documents, run ${commandFor("generate", path)}.`;
  return `${path}: this is a folder, not a deck. ${documents} To install the decks in it, use \`doesit decks add\`.`;
}

/** Undefined for a file that may be a deck, even a damaged one. */
export function adviceForFile(path: string): string | undefined {
  const [extension, opening] = [extname(path).toLowerCase(), openingOf(path)];
  const format = opening && !IMPORTED.includes(extension) && officeFormatOf(opening);
  if (format) {
    return `${path}: this is ${format}, not a deck. Save it as HTML, Markdown or text, and give that to \`doesit generate\`.`;
  }
  // Before the brace there may be a byte-order mark, and the zeros of UTF-16.
  const mayBeJson = opening === undefined || /^[\0\s\xbb\xbf\xef\xfe\xff]*\{/.test(opening.toString("latin1"));
  if (extension === ".json" || (mayBeJson && extension !== ".ipynb")) return undefined;
  const command = commandFor(IMPORTED.includes(extension) ? "import" : "generate", path);
  return `${path}: this is not a deck yet. To make it one, run ${command}.`;
}
