/**
 * Each run that changes anything writes a journal of its own, and no other run ever writes to it. So two terminals
 * need no lock, and a torn line spoils no later one.
 */
import { randomBytes } from "node:crypto";
import { closeSync, constants, fdatasyncSync, fstatSync, openSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { reasonFor, UserError } from "../system/errors.ts";
import { publish, syncToDisk } from "./durable.ts";
import type { JournalEvent, Tuning } from "./events.ts";
import { headerLine } from "./journal.ts";
import { journalName } from "./journal-names.ts";

/** An import's lines are encoded a part at a time, so that they are never all strings at once. */
const LINES_A_PART = 2000;

function encode(header: string, events: JournalEvent[]): Buffer[] {
  const parts: Buffer[] = [];
  for (let start = 0; start < events.length; start += LINES_A_PART) {
    const lines = events.slice(start, start + LINES_A_PART).map((event) => `${JSON.stringify(event)}\n`);
    parts.push(Buffer.from((start === 0 ? header : "") + lines.join("")));
  }
  return parts;
}

/** This run's journal. The file is made by the first append, and takes a new name with each one. */
export class JournalWriter {
  size = 0;
  private drawnId: string | undefined;
  /** All that was written, from which the file is made again if another program removes it or copies over it. */
  private written: Buffer[] = [];
  private header = "";

  constructor(
    private readonly folder: string,
    private readonly begun: number,
  ) {}

  /** Drawn on first use, since a run that only looks needs none. */
  get id(): string {
    this.drawnId ??= randomBytes(6).toString("hex");
    return this.drawnId;
  }

  private get stem(): string {
    return `${new Date(this.begun).toISOString().slice(0, 10)}-${this.id}`;
  }

  get name(): string {
    return journalName(this.stem, this.size);
  }

  /** Returns only when the events are on the disk, under a name that no earlier copy has. */
  append(events: JournalEvent[], tuning: Tuning): void {
    const header = headerLine(tuning);
    const parts = encode(header === this.header ? "" : header, events);
    const size = parts.reduce((sum, { length }) => sum + length, this.size);
    const name = journalName(this.stem, size);
    const written = this.written.concat(parts);
    try {
      if (!this.extend(parts, name, size)) publish(this.folder, name, written);
    } catch (error) {
      const what = events.some(({ type }) => type === "review") ? "answer" : "change";
      throw new UserError(
        `${this.folder}: your last ${what} was not saved: ${reasonFor(error)}. Earlier progress is safe. Mend that and start again.`,
      );
    }
    [this.header, this.size, this.written] = [header, size, written];
  }

  /** Puts the file back if it is not as it was left. */
  restore(): void {
    try {
      if (this.size > 0 && !this.holds(this.name, this.size)) publish(this.folder, this.name, this.written);
    } catch {}
  }

  close(): void {
    this.restore();
    if (this.size > 0) syncToDisk(this.folder);
  }

  private holds(name: string, size: number): boolean {
    return statSync(join(this.folder, name), { throwIfNoEntry: false })?.size === size;
  }

  /** The quick way, for a file that nothing else has touched. The lines go first, so a name never claims too much. */
  private extend(parts: Buffer[], name: string, size: number): boolean {
    const path = join(this.folder, this.name);
    try {
      const file = openSync(path, constants.O_WRONLY | constants.O_APPEND);
      try {
        if (fstatSync(file).size !== this.size) return false;
        for (const part of parts) writeFileSync(file, part);
        fdatasyncSync(file);
      } finally {
        closeSync(file);
      }
      renameSync(path, join(this.folder, name));
      return this.holds(name, size);
    } catch {
      return false;
    }
  }
}
