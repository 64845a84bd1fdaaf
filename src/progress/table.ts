/**
 * How a store holds a deck's entries. Parsing an object a card is most of a large collection's start-up, so the numbers
 * are packed into one run of bytes and the texts into one string, and an entry is unpacked only when it is asked for.
 */
import { type CardKeys, hashOf } from "../deck/card-keys.ts";
import type { CardState, Entry, Memory, Routine } from "./state.ts";

type Others = Omit<CardState, "memory" | "history">;

export interface Table {
  /** What few cards have, by their place. */
  others: [place: number, state: Others][];
  /** Base64 of a little-endian record a card. */
  records: string;
  /** Each card's id, answer key, variants seen and history, end to end. */
  texts: string;
}

/** Where each field starts in a record. The last four are where that text ends. */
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
  hash: 51,
  card: 55,
  answerKey: 59,
  seen: 63,
  history: 67,
} as const;
const RECORD_BYTES = 71;
/** The first stands for a card that was never reviewed. */
const PHASES = [undefined, "learning", "review", "relearning"] as const;
const REVIEW = PHASES.indexOf("review");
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
    view.setInt32(field, texts.length, true);
  };
  for (const [place, [card, { order, state }]] of entries.entries()) {
    const { memory, history, ...rest } = state;
    const start = place * RECORD_BYTES;
    view.setFloat64(start + AT.order, order, true);
    if (memory) packMemory(view, start, memory);
    view.setInt32(start + AT.hash, hashOf(card), true);
    append(start + AT.card, card);
    append(start + AT.answerKey, memory?.answerKey);
    append(start + AT.seen, memory?.seen);
    append(start + AT.history, history);
    if (Object.values(rest).some((value) => value !== undefined)) others.push([place, rest]);
  }
  return { others, records: bytes.toString("base64"), texts };
}

export class TableReader {
  readonly length: number;
  private readonly view: DataView;
  private readonly texts: string;
  private readonly others: Map<number, Others>;
  /** Spares a start from making a Map of every id. By hash, with open addressing: a card's place plus one, or 0. */
  private readonly slots: Int32Array;

  constructor({ records, texts, others }: Table) {
    const bytes = Buffer.from(records, "base64");
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const length = bytes.length / RECORD_BYTES;
    const slots = new Int32Array(2 * length + 1);
    for (let place = 0; place < length; place++) {
      let slot = view.getInt32(place * RECORD_BYTES + AT.hash, true) % slots.length;
      while (slots[slot] !== 0) slot = (slot + 1) % slots.length;
      slots[slot] = place + 1;
    }
    [this.length, this.view, this.texts, this.others, this.slots] = [length, view, texts, new Map(others), slots];
  }

  placeOf(card: string): number | undefined {
    const { slots, view } = this;
    const hash = hashOf(card);
    for (let slot = hash % slots.length; slots[slot] !== 0; slot = (slot + 1) % slots.length) {
      const place = (slots[slot] as number) - 1;
      if (view.getInt32(place * RECORD_BYTES + AT.hash, true) === hash && this.cardAt(place) === card) return place;
    }
    return undefined;
  }

  /** One flat loop that unpacks no entry: a large collection's start-up is spent here. */
  routine({ texts: wanted, idEnds, keyEnds, hashes }: CardKeys, outdated: Iterable<string>): Routine {
    const { slots, view, texts } = this;
    const { length } = hashes;
    const [stability, lastDay, dueDay] = [new Float64Array(length), new Int32Array(length), new Int32Array(length)];
    const isLearning = new Uint8Array(length);
    const passedOver = new Uint8Array(this.length);
    for (const place of [...this.others.keys(), ...Array.from(outdated, (card) => this.placeOf(card))]) {
      if (place !== undefined) passedOver[place] = 1;
    }
    const { hash: HASH, phase: PHASE, card: CARD, answerKey: KEY, history: END } = AT;
    const { firstDay: FIRST, lastDay: LAST, dueDay: DUE, stability: STABILITY } = AT;
    const size = slots.length;
    for (let index = 0; index < length; index++) {
      const hash = hashes[index] as number;
      let slot = hash % size;
      let place = (slots[slot] as number) - 1;
      while (place >= 0 && view.getInt32(place * RECORD_BYTES + HASH, true) !== hash) {
        slot = (slot + 1) % size;
        place = (slots[slot] as number) - 1;
      }
      const start = place * RECORD_BYTES;
      if (place < 0 || passedOver[place] === 1) continue;
      const phase = view.getUint8(start + PHASE);
      const from = place === 0 ? 0 : view.getInt32(start - RECORD_BYTES + END, true);
      const idEnd = view.getInt32(start + CARD, true);
      const keyEnd = view.getInt32(start + KEY, true);
      const wantedFrom = index === 0 ? 0 : (keyEnds[index - 1] as number);
      // An imported review has no answer key, and holds for any.
      const wantedEnd = keyEnd === idEnd ? idEnds[index] : keyEnds[index];
      if (idEnd - from !== (idEnds[index] as number) - wantedFrom) continue;
      if (texts.slice(from, keyEnd) !== wanted.slice(wantedFrom, wantedEnd)) continue;
      const last = view.getInt32(start + LAST, true);
      if (phase === 0 || view.getInt32(start + FIRST, true) > last) continue;
      stability[index] = view.getFloat64(start + STABILITY, true);
      lastDay[index] = last;
      isLearning[index] = phase === REVIEW ? 0 : 1;
      dueDay[index] = view.getInt32(start + DUE, true);
    }
    return { stability, lastDay, dueDay, isLearning };
  }

  cardAt(place: number): string {
    const start = place * RECORD_BYTES;
    const from = place === 0 ? 0 : this.view.getInt32(start - RECORD_BYTES + AT.history, true);
    return this.texts.slice(from, this.view.getInt32(start + AT.card, true));
  }

  entryAt(place: number): Entry {
    const { view, texts } = this;
    const start = place * RECORD_BYTES;
    const order = view.getFloat64(start + AT.order, true);
    const phase = PHASES[view.getUint8(start + AT.phase)];
    const rest = this.others.get(place);
    if (!phase) return { order, state: rest ?? {} };
    const keyEnd = view.getInt32(start + AT.answerKey, true);
    const seenEnd = view.getInt32(start + AT.seen, true);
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
      answerKey: texts.slice(view.getInt32(start + AT.card, true), keyEnd) || undefined,
      seen: texts.slice(keyEnd, seenEnd) || undefined,
      durationMs: durationMs === NONE ? undefined : durationMs,
    };
    const history = texts.slice(seenEnd, view.getInt32(start + AT.history, true));
    return { order, state: rest ? { ...rest, memory, history } : { memory, history } };
  }
}
