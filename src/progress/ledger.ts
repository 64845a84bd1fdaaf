import { join } from "node:path";
import { count } from "../text/count.ts";
import { Book } from "./book.ts";
import { SETTINGS, type TunedEvent } from "./events.ts";
import { foldJournals } from "./fold.ts";
import type { Journal } from "./journal.ts";
import { type Survey, survey, surveyAll } from "./journal-folder.ts";
import { carriedOver, goneFrom } from "./positions.ts";
import { type ByCard, byCard, follows, isBehind, replay, UNTOUCHED } from "./replay.ts";
import type { Apply, Entry, Positions } from "./state.ts";
import { type Row, readStore, setStoreAside, storePath, writeStore } from "./store.ts";

function eventsOf(journals: Journal[]): TunedEvent[] {
  return journals.flatMap(({ lines }) => lines.map(({ event }) => event));
}

/** Every card's entry: the stores, brought up to date from whatever the journals hold beyond them. */
export class Ledger {
  readonly journalFolder: string;
  /** What the user should be told about damage that was found and mended. */
  readonly notices: string[] = [];
  private readonly storeFolder: string;
  private readonly books: Map<string, Book>;
  /** The stores that the first release wrote. They lack some facts, so they serve only to notice a loss. */
  private readonly outdated = new Map<string, Row[]>();
  private positions: Positions = {};
  private readonly damaged: string[] = [];
  private readonly unwritable = new Set<string>();
  private changed = false;
  /** Whether the entries may lack something that the positions claim, and so must not be stored. */
  private doubtful = false;

  constructor(
    home: string,
    private readonly apply: Apply,
  ) {
    this.journalFolder = join(home, "journal");
    this.storeFolder = join(home, "stores");
    // Stores first: one written after the journals were measured would seem to know more than they do.
    this.books = this.readStores();
    const recent = survey(this.journalFolder, (sizes) => this.unreadAmong(sizes));
    if (!this.catchUp(recent)) this.catchUpFromHistory(surveyAll(this.journalFolder, recent.journals));
    // Only now is it certain that no file is from a newer release.
    this.setDamagedAside();
  }

  entry(deck: string, card: string): Entry {
    return this.books.get(deck)?.get(card) ?? UNTOUCHED;
  }

  book(deck: string): Book {
    return this.books.get(deck) ?? new Book();
  }

  /** The decks that have any events. */
  decks(): string[] {
    return [...this.books.keys()].filter((deck) => deck !== SETTINGS);
  }

  setEntry(deck: string, card: string, entry: Entry): void {
    const book = this.book(deck);
    this.books.set(deck, book);
    book.set(card, entry);
    this.changed = true;
  }

  /** Notes that this run's own journal has grown and taken a new name, and has all been taken in. */
  advance(from: string, to: string, size: number): void {
    delete this.positions[from];
    this.positions[to] = size;
  }

  /** The events of every journal as it is now. */
  events(): TunedEvent[] {
    const { sizes, journals } = surveyAll(this.journalFolder);
    this.doubtful ||= goneFrom(this.positions, sizes).length > 0;
    return eventsOf(journals);
  }

  fold(own: string, now: number): void {
    foldJournals(this.journalFolder, this.positions, own, now);
  }

  save(): void {
    if (!this.changed || this.doubtful) return;
    const decks = this.decks();
    for (const deck of [...decks, SETTINGS].filter((name) => !this.unwritable.has(name))) {
      const about = { positions: {}, rows: [], decks: deck === SETTINGS ? decks : undefined };
      writeStore(this.storeFolder, deck, { ...about, taken: this.positions, table: this.book(deck).packed() });
    }
    this.changed = false;
  }

  private readStores(): Map<string, Book> {
    const books = new Map<string, Book>();
    const decks = [SETTINGS];
    for (const deck of decks) {
      const stored = readStore(this.storeFolder, deck);
      if (stored === "damaged") this.damaged.push(deck);
      const snapshot = typeof stored === "string" ? undefined : stored;
      if (snapshot && !snapshot.table) this.outdated.set(deck, snapshot.rows);
      books.set(deck, new Book(snapshot?.taken ?? snapshot?.positions, snapshot?.table));
      decks.push(...(snapshot?.decks ?? []));
    }
    return books;
  }

  private unreadAmong(sizes: Positions): string[] {
    const taken = [...this.books.values()].map(({ positions }) => carriedOver(positions, sizes) ?? {});
    return Object.keys(sizes).filter((name) => taken.some((own) => (own[name] ?? 0) < (sizes[name] ?? 0)));
  }

  /** The events beyond each store's positions, and the stores whose journals are no longer there to go on from. */
  private beyondStores({ sizes, journals }: Survey): { fresh: ByCard; stale: [string, Book][] } {
    const taken = new Map(
      [...this.books].map(([deck, { positions }]) => [
        deck,
        this.outdated.has(deck) ? undefined : carriedOver(positions, sizes),
      ]),
    );
    const events = journals.flatMap(({ name, lines }) =>
      lines.filter(({ event, end }) => end > (taken.get(event.deck)?.[name] ?? 0)).map(({ event }) => event),
    );
    return { fresh: byCard(events), stale: [...this.books].filter(([deck]) => !taken.get(deck)) };
  }

  /** The quick way, for events that simply follow the stores. If any does not, this changes nothing and says so. */
  private catchUp(recent: Survey): boolean {
    const { fresh, stale } = this.beyondStores(recent);
    const inOrder = [...fresh].every(([deck, cards]) =>
      [...cards].every(([card, events]) => follows(this.entry(deck, card), events)),
    );
    if (stale.length > 0 || !inOrder) return false;
    this.takeIn(recent, fresh, fresh);
    return true;
  }

  private catchUpFromHistory(all: Survey): void {
    const { fresh, stale } = this.beyondStores(all);
    const history = byCard(eventsOf(all.journals));
    let [lost, missing] = [0, ""];
    for (const [deck, book] of stale) {
      const known =
        this.outdated.get(deck)?.map((row) => ({ card: row[0], order: row[1], reps: row[6] })) ??
        Array.from(book.entries(), ([card, { order, state }]) => ({ card, order, reps: state.memory?.reps }));
      const behind = known.filter(({ card, order, reps }) => isBehind(history.get(deck)?.get(card) ?? [], order, reps));
      this.books.set(deck, new Book(book.positions));
      this.changed = true;
      if (behind.length === 0) continue;
      lost += behind.length;
      missing ||= goneFrom(book.positions, all.sizes).sort().at(-1) ?? "";
      // It is now the only trace of what was lost.
      if (!setStoreAside(this.storeFolder, deck)) this.unwritable.add(deck);
    }
    if (lost > 0) {
      this.notices.push(
        `${join(this.journalFolder, missing)}: this journal is missing or cut short, so progress was rebuilt without ` +
          `some changes to ${count(lost, "card")}. Let any copy finish, or bring the journals from another copy, and they return.`,
      );
    }
    this.takeIn(all, fresh, history);
  }

  private takeIn({ sizes, journals }: Survey, fresh: ByCard, history: ByCard): void {
    const settled = carriedOver(this.books.get(SETTINGS)?.positions ?? {}, sizes) ?? {};
    for (const [deck, cards] of fresh) {
      if (!this.books.has(deck) && readStore(this.storeFolder, deck) === "damaged") this.damaged.push(deck);
      for (const [card, events] of cards) {
        const entry = this.entry(deck, card);
        if (follows(entry, events)) this.setEntry(deck, card, replay(entry, events, this.apply));
        else this.setEntry(deck, card, replay(UNTOUCHED, history.get(deck)?.get(card) ?? [], this.apply));
      }
    }
    for (const { name, damaged } of journals) {
      for (const { line } of damaged.filter(({ end }) => end > (settled[name] ?? 0))) {
        this.notices.push(`${join(this.journalFolder, name)}:${line}: skipped a damaged line; the others were kept.`);
      }
    }
    this.positions = sizes;
    this.changed ||= journals.length > 0;
  }

  private setDamagedAside(): void {
    const [first, ...others] = this.damaged;
    if (first === undefined) return;
    for (const deck of this.damaged) if (!setStoreAside(this.storeFolder, deck)) this.unwritable.add(deck);
    const which = storePath(this.storeFolder, first) + (others.length > 0 ? ` and ${others.length} more` : "");
    const kept = this.unwritable.size > 0 ? "left as it is" : "set aside";
    this.notices.push(`${which}: a damaged store was ${kept}, and progress was rebuilt from the journals.`);
    this.changed = true;
  }
}
