/**
 * A journal's name ends in its size, so a name always stands for the same bytes. That is what makes any copy safe:
 * an earlier state of a journal has another name, and lands beside the later one, never on it.
 */
export const SUFFIX = ".jsonl";

export interface JournalName {
  /** Files with one stem are states of one journal: the smaller is the start of the larger. */
  stem: string;
  /** Undefined for a file that may still change under its name, as those of the first release do. */
  size?: number;
}

export function journalName(stem: string, size: number): string {
  return `${stem}.${size}${SUFFIX}`;
}

export function parseName(name: string): JournalName {
  const [, stem, size] = /^(\d{4}-\d\d-(?:\d\d|folded)-[\da-f]+)\.(\d+)\.jsonl$/.exec(name) ?? [];
  return stem === undefined ? { stem: name } : { stem, size: Number(size) };
}

export function foldStem(month: string, digest: string): string {
  return `${month}-folded-${digest}`;
}

export function isFold(name: string): boolean {
  return /^\d{4}-\d\d-folded-/.test(name);
}

/** "2026-03": when the journal was begun. Undefined for a file that someone named by hand. */
export function monthOf(name: string): string | undefined {
  return /^\d{4}-(?:0[1-9]|1[0-2])(?=-)/.exec(name)?.[0];
}
