/** The lines of a journal: headers, which set the tuning for what follows, and events. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { errorCode, reasonFor, UserError } from "../system/errors.ts";
import { eventSchema, type TunedEvent, type Tuning, tuningSchema } from "./events.ts";
import { refuseIfNewer } from "./newer.ts";
import { DEFAULT_SETTINGS, tuningOf } from "./settings.ts";

const FORMAT = "doesit-journal";
const VERSION = 1;
const NEWLINE = 10;

export interface Journal {
  name: string;
  size: number;
  /** Each event with the offsets at which its line starts and ends. */
  lines: { event: TunedEvent; start: number; end: number }[];
  /** Whole lines that can't be read. A torn last line is not one: its answer was never acknowledged. */
  damaged: { line: number; end: number }[];
}

export function headerLine({ retention, weights }: Tuning): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, retention, weights })}\n`;
}

function parseLine(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Undefined if the file has gone, as it does when another terminal writes to it or folds it. */
export function journalBytes(folder: string, name: string): Buffer | undefined {
  const path = join(folder, name);
  try {
    return readFileSync(path);
  } catch (error) {
    if (errorCode(error) === "ENOENT") return undefined;
    throw new UserError(`${path}: can't read this journal: ${reasonFor(error)}. Mend that and try again.`);
  }
}

export function parseJournal(folder: string, name: string, bytes: Buffer): Journal {
  const path = join(folder, name);
  const journal: Journal = { name, size: bytes.length, lines: [], damaged: [] };
  let tuning = tuningOf(DEFAULT_SETTINGS);
  for (let start = 0, line = 1; start < bytes.length; line++) {
    const newline = bytes.indexOf(NEWLINE, start);
    const end = newline < 0 ? bytes.length : newline;
    const text = bytes.toString("utf8", start, end).trim();
    const value = parseLine(text);
    refuseIfNewer(path, value, VERSION);
    const event = eventSchema.safeParse(value).data;
    const header = event ? undefined : tuningSchema.safeParse(value).data;
    if (event) journal.lines.push({ event: Object.assign(event, { tuning }), start, end });
    else if (header) tuning = header;
    else if (text && newline >= 0) journal.damaged.push({ line, end });
    start = end + 1;
  }
  return journal;
}
