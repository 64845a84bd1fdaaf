/**
 * Folds a month's journals into one file. It needs no lock, because of two rules:
 *
 * - A file is removed only after each of its lines is on the disk in a fold.
 * - A fold is named by its content, and gives way only to one that holds more. So no two terminals or machines can
 *   each remove a file on the strength of the other's.
 */
import { rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { DAY } from "../system/days.ts";
import { digest } from "../system/digest.ts";
import { groupBy } from "../system/group.ts";
import { publish, removeOldDrafts, syncToDisk } from "./durable.ts";
import { headerLine, journalBytes, parseJournal } from "./journal.ts";
import { foldStem, isFold, journalName, monthOf, parseName } from "./journal-names.ts";
import type { Positions } from "./state.ts";

/** By then, other machines have usually been heard from, and a session left open has been closed. */
const SETTLED_AFTER = 7 * DAY;
/** With more, a month is folded before it has ended. */
export const MOST_LOOSE = 50;
/** A larger journal is an import, which would be slow to fold and is one file already. */
const LARGEST_LOOSE = 4_000_000;
const INDENTS = 16;

interface Source {
  name: string;
  size: number;
  /** Each event's own text, with the header that it stood under. */
  lines: [header: string, text: string][];
  /** Whether the run that wrote it could still add to it under this name. */
  mayGrow: boolean;
}

/** Undefined unless the file is whole and is what the caller took in. Any other is left for its owner to mend. */
function readSource(folder: string, name: string, taken: Positions, now: number): Source | undefined {
  const bytes = journalBytes(folder, name);
  const { size } = parseName(name);
  if (!bytes || bytes.length !== taken[name] || bytes.length < (size ?? 0)) return undefined;
  const { lines, damaged } = parseJournal(folder, name, bytes);
  if (damaged.length > 0) return undefined;
  const lastUsed = lines.reduce((last, { event }) => Math.max(last, event.at), Date.parse(name.slice(0, 10)) || 0);
  return {
    name,
    size: bytes.length,
    lines: lines.map(({ event, start, end }) => [headerLine(event.tuning), bytes.toString("utf8", start, end).trim()]),
    mayGrow: size === undefined && now - lastUsed < SETTLED_AFTER,
  };
}

/**
 * Git takes a new file that is much like a removed one for a rename, and two machines' renames of one file conflict.
 * It compares lines in pieces of 64 bytes, so an indent that its sources lack makes a fold unlike them.
 */
function indentFor(lines: number): string {
  return " ".repeat(1 + (lines % INDENTS));
}

/** The same lines give the same bytes on any machine, whatever files they came from. */
function foldedText(sources: Source[], except: Source[]): string {
  const left = new Map<string, Set<string>>();
  for (const [header, text] of sources.flatMap(({ lines }) => lines)) {
    left.set(header, (left.get(header) ?? new Set<string>()).add(text));
  }
  for (const [header, text] of except.flatMap(({ lines }) => lines)) left.get(header)?.delete(text);
  const parts = [...left].filter(([, texts]) => texts.size > 0);
  const indent = indentFor(parts.reduce((sum, [, texts]) => sum + texts.size, 0));
  return parts
    .map(([header, texts]) => `${header}${indent}${[...texts].sort().join(`\n${indent}`)}\n`)
    .sort()
    .join("");
}

/** Writes one fold of the lines of `sources` that the `kept` folds lack, and removes what that makes needless. */
function fold(folder: string, month: string, sources: Source[], kept: Source[], taken: Positions): void {
  const bytes = Buffer.from(foldedText(sources, kept));
  const folded = journalName(foldStem(month, digest(bytes, 16)), bytes.length);
  if (bytes.length > 0) {
    publish(folder, folded, [bytes]);
    if (!journalBytes(folder, folded)?.equals(bytes)) return;
    taken[folded] = bytes.length;
  }
  // A fold that a copy has just brought may not be on the disk yet.
  for (const name of [...kept.map((source) => source.name), "."]) syncToDisk(join(folder, name));
  for (const { name, size, mayGrow } of sources) {
    const path = join(folder, name);
    if (name === folded || mayGrow || statSync(path, { throwIfNoEntry: false })?.size !== size) continue;
    rmSync(path, { force: true });
    delete taken[name];
  }
}

function hasSettled(month: string, now: number): boolean {
  const end = new Date(month);
  return now - end.setUTCMonth(end.getUTCMonth() + 1) > SETTLED_AFTER;
}

/**
 * Folds the journals that are due for it, but for this run's `own`. `taken` says how much of each the stores have
 * taken in, and is kept true, so that they need no rebuilding. A failure loses nothing, and a later run tries again.
 */
export function foldJournals(folder: string, taken: Positions, own: string, now: number): void {
  removeOldDrafts(folder);
  const read = (names: string[]): Source[] => names.flatMap((name) => readSource(folder, name, taken, now) ?? []);
  const isUnsized = (name: string): boolean => parseName(name).size === undefined;
  const needFolding = (files: string[]): boolean => files.length > 1 || files.some(isUnsized);
  const names = Object.keys(taken).filter(
    (name) => name !== own && (isFold(name) || (taken[name] ?? 0) <= LARGEST_LOOSE),
  );
  for (const [month, files] of groupBy(names, monthOf)) {
    if (month === undefined) continue;
    const [folds, loose] = [files.filter(isFold), files.filter((name) => !isFold(name))];
    try {
      if (hasSettled(month, now)) {
        const whole = needFolding(files) ? read(files) : [];
        if (needFolding(whole.map(({ name }) => name))) fold(folder, month, whole, [], taken);
        continue;
      }
      // A stale copy can land on a file with no size in its name, so its lines are made safe at once.
      const due = read(loose.length > MOST_LOOSE ? loose : loose.filter(isUnsized));
      // The month's folds stay until it is over, so that they are not rewritten, and sent again, time after time.
      if (due.length > 0) fold(folder, month, due, read(folds), taken);
    } catch {}
  }
}
