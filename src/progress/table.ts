/**
 * How a store holds a deck's entries. Parsing an object a card is most of a large collection's start-up, so the numbers
 * are packed into one run of bytes and the texts into one string, and an entry is unpacked only when it is asked for.
 */
import type { CardState, Entry, Memory } from "./state.ts";

type Others = Omit<CardState, "memory" | "history">;

export interface Table {
  /** Not the keys of an object, since a card may be called `__proto__`. */
  cards: string[];
  /** Base64 of a little-endian record a card. */
  records: string;
  /** Each card's answer key, variants seen and history, end to end. */
  texts: string;
  /** What few cards have, by their place in `cards`. */
  others: [place: number, state: Others][];
}

/** Where each field starts in a record. The last three are where that text ends. */
const AT = {
  order: 0,
  stability: 8,
  difficulty: 16,
  reps: 24,
  lapses: 28,
  firstDay: 32,
  lastDay: 36,
  dueDay: 40,
  phase: 44,
  variant: 45,
  durationMs: 47,
  answerKey: 51,
  seen: 55,
  history: 59,
} as const;
const RECORD_BYTES = 63;
/** The first stands for a card that was never reviewed. */
const PHASES = [undefined, "learning", "review", "relearning"] as const;
const NONE = -1;

function packMemory(view: DataView, start: number, memory: Memory): void {
  view.setFloat64(start + AT.stability, memory.stability, true);
  view.setFloat64(start + AT.difficulty, memory.difficulty, true);
  view.setInt32(start + AT.reps, memory.reps, true);
  view.setInt32(start + AT.lapses, memory.lapses, true);
  view.setInt32(start + AT.firstDay, memory.firstDay, true);
  view.setInt32(start + AT.lastDay, memory.lastDay, true);
  view.setInt32(start + AT.dueDay, memory.dueDay, true);
  view.setUint8(start + AT.phase, PHASES.indexOf(memory.phase));
  view.setInt16(start + AT.variant, memory.variant ?? NONE, true);
  view.setInt32(start + AT.durationMs, memory.durationMs ?? NONE, true);
}

export function pack(entries: [card: string, entry: Entry][]): Table {
  const bytes = Buffer.alloc(entries.length * RECORD_BYTES);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const others: Table["others"] = [];
  let texts = "";
  const append = (field: number, text = ""): void => {
    texts += text;
    view.setUint32(field, texts.length, true);
  };
  for (const [place, [, { order, state }]] of entries.entries()) {
    const { memory, history, ...rest } = state;
    const start = place * RECORD_BYTES;
    view.setFloat64(start + AT.order, order, true);
    if (memory) packMemory(view, start, memory);
    append(start + AT.answerKey, memory?.answerKey);
    append(start + AT.seen, memory?.seen);
    append(start + AT.history, history);
    if (Object.values(rest).some((value) => value !== undefined)) others.push([place, rest]);
  }
  return { cards: entries.map(([card]) => card), records: bytes.toString("base64"), texts, others };
}

/** Gives the entry at each place of a table. */
export function unpacker({ records, texts, others }: Table): (place: number) => Entry {
  const bytes = Buffer.from(records, "base64");
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const rests = new Map(others);
  return (place) => {
    const start = place * RECORD_BYTES;
    const order = view.getFloat64(start + AT.order, true);
    const phase = PHASES[view.getUint8(start + AT.phase)];
    const rest = rests.get(place);
    if (!phase) return { order, state: rest ?? {} };
    const from = place === 0 ? 0 : view.getUint32(start - RECORD_BYTES + AT.history, true);
    const keyEnd = view.getUint32(start + AT.answerKey, true);
    const seenEnd = view.getUint32(start + AT.seen, true);
    const variant = view.getInt16(start + AT.variant, true);
    const durationMs = view.getInt32(start + AT.durationMs, true);
    const memory: Memory = {
      phase,
      stability: view.getFloat64(start + AT.stability, true),
      difficulty: view.getFloat64(start + AT.difficulty, true),
      reps: view.getInt32(start + AT.reps, true),
      lapses: view.getInt32(start + AT.lapses, true),
      firstDay: view.getInt32(start + AT.firstDay, true),
      lastDay: view.getInt32(start + AT.lastDay, true),
      dueDay: view.getInt32(start + AT.dueDay, true),
      variant: variant === NONE ? undefined : variant,
      answerKey: texts.slice(from, keyEnd) || undefined,
      seen: texts.slice(keyEnd, seenEnd) || undefined,
      durationMs: durationMs === NONE ? undefined : durationMs,
    };
    const history = texts.slice(seenEnd, view.getUint32(start + AT.history, true));
    return { order, state: rest ? { ...rest, memory, history } : { memory, history } };
  };
}
