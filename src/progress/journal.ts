/**
 * Each run that changes anything writes a journal of its own, and no other run ever writes to it. So two terminals
 * need no lock, a torn line spoils no later one, and copying one machine's folder over another's loses nothing.
 */
import { randomBytes } from "node:crypto";
import {
  closeSync,
  fdatasyncSync,
  fstatSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readFileSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { reasonFor, UserError } from "../system/errors.ts";
import { namesIn } from "../system/files.ts";
import { eventSchema, type JournalEvent, type TunedEvent, type Tuning, tuningSchema } from "./events.ts";
import { refuseIfNewer } from "./newer.ts";
import { DEFAULT_SETTINGS, tuningOf } from "./settings.ts";
import type { Positions } from "./state.ts";

const FORMAT = "doesit-journal";
const VERSION = 1;
const SUFFIX = ".jsonl";
const NEWLINE = 10;

export interface Journal {
  name: string;
  size: number;
  /** Each event with the offset at which its line ends. */
  lines: { event: TunedEvent; end: number }[];
  /** Whole lines that can't be read. A torn last line is not one: its answer was never acknowledged. */
  damaged: { line: number; end: number }[];
}

export function journalSizes(folder: string): Positions {
  const sizes: Positions = {};
  for (const file of namesIn(folder)) {
    if (file.endsWith(SUFFIX) && !file.startsWith(".")) sizes[file] = statSync(`${folder}/${file}`).size;
  }
  return sizes;
}

function parseLine(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function readBytes(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new UserError(`${path}: can't read this journal: ${reasonFor(error)}. Mend that and try again.`);
  }
}

export function readJournal(folder: string, name: string): Journal {
  const path = join(folder, name);
  const bytes = readBytes(path);
  const journal: Journal = { name, size: bytes.length, lines: [], damaged: [] };
  let tuning = tuningOf(DEFAULT_SETTINGS);
  for (let start = 0, line = 1; start < bytes.length; line++) {
    const newline = bytes.indexOf(NEWLINE, start);
    const end = newline < 0 ? bytes.length : newline;
    const text = bytes.toString("utf8", start, end).trim();
    const value = parseLine(text);
    start = end + 1;
    refuseIfNewer(path, value, VERSION);
    const event = eventSchema.safeParse(value).data;
    const header = event ? undefined : tuningSchema.safeParse(value).data;
    if (event) journal.lines.push({ event: Object.assign(event, { tuning }), end });
    else if (header) tuning = header;
    else if (text && newline >= 0) journal.damaged.push({ line, end });
  }
  return journal;
}

/** A new file survives a power cut only once its folder is synced too. Windows can't do that, and need not. */
function syncFolder(folder: string): void {
  try {
    const handle = openSync(folder, "r");
    try {
      fsyncSync(handle);
    } finally {
      closeSync(handle);
    }
  } catch {}
}

/** This run's journal. The file is made by the first append. */
export class JournalWriter {
  readonly id = randomBytes(6).toString("hex");
  readonly name = `${new Date().toISOString().slice(0, 10)}-${this.id}${SUFFIX}`;
  size = 0;
  private file: number | undefined;
  private header = "";

  constructor(private readonly folder: string) {}

  /** Returns only when the events are on the disk. */
  append(events: JournalEvent[], tuning: Tuning): void {
    const path = join(this.folder, this.name);
    const header = `${JSON.stringify({ format: FORMAT, version: VERSION, ...tuning })}\n`;
    const lines = events.map((event) => `${JSON.stringify(event)}\n`).join("");
    const bytes = Buffer.from(header === this.header ? lines : header + lines);
    try {
      // If the file was replaced or removed, as a sync tool may do, the open one leads nowhere.
      if (this.file !== undefined && statSync(path, { throwIfNoEntry: false })?.ino !== fstatSync(this.file).ino) {
        throw new Error("another program moved or replaced the journal");
      }
      this.file ??= this.create(path);
      writeFileSync(this.file, bytes);
      fdatasyncSync(this.file);
    } catch (error) {
      const what = events.some(({ type }) => type === "review") ? "answer" : "change";
      throw new UserError(
        `${path}: your last ${what} was not saved: ${reasonFor(error)}. Earlier progress is safe. Mend that and start again.`,
      );
    }
    this.header = header;
    this.size += bytes.length;
  }

  close(): void {
    if (this.file !== undefined) closeSync(this.file);
    this.file = undefined;
  }

  private create(path: string): number {
    mkdirSync(this.folder, { recursive: true });
    const file = openSync(path, "a");
    syncFolder(this.folder);
    syncFolder(dirname(this.folder));
    return file;
  }
}
