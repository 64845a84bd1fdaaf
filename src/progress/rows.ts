/** A store holds entries as rows, which are half the size of objects and so quicker to open. */
import type { CardState, Entry, Memory } from "./state.ts";

type MemoryRow = [
  phase: Memory["phase"],
  stability: number,
  difficulty: number,
  reps: number,
  lapses: number,
  firstDay: number,
  lastDay: number,
  dueDay: number,
  variant: number | null,
  answerKey: string | null,
];

export type Row = [card: string, order: number, rest: Omit<CardState, "memory"> | null, ...(MemoryRow | [])];

export function rowsOf(entries: Map<string, Entry>): Row[] {
  return Array.from(entries, ([card, { order, state }]): Row => {
    const { memory, ...others } = state;
    const rest = Object.values(others).some((value) => value !== undefined) ? others : null;
    if (!memory) return [card, order, rest];
    const { phase, stability, difficulty, reps, lapses, firstDay, lastDay, dueDay, variant, answerKey } = memory;
    const days = [firstDay, lastDay, dueDay] as const;
    return [card, order, rest, phase, stability, difficulty, reps, lapses, ...days, variant ?? null, answerKey ?? null];
  });
}

/** By index, since destructuring an array is slow until the code has warmed up, and this runs once. */
export function entriesOf(rows: Row[]): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const row of rows) {
    const state: CardState = row[2] ?? {};
    if (row.length !== 3) {
      state.memory = {
        phase: row[3],
        stability: row[4],
        difficulty: row[5],
        reps: row[6],
        lapses: row[7],
        firstDay: row[8],
        lastDay: row[9],
        dueDay: row[10],
        variant: row[11] ?? undefined,
        answerKey: row[12] ?? undefined,
      };
    }
    entries.set(row[0], { order: row[1], state });
  }
  return entries;
}
