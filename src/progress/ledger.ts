import { join } from "node:path";
import { SETTINGS, type TunedEvent } from "./events.ts";
import { type Journal, journalSizes, readJournal } from "./journal.ts";
import { byCard, follows, replay, UNTOUCHED } from "./replay.ts";
import { entriesOf, rowsOf } from "./rows.ts";
import type { Apply, Entry, Positions } from "./state.ts";
import { readStore, setStoreAside, storePath, writeStore } from "./store.ts";

interface Book {
  positions: Positions;
  entries: Map<string, Entry>;
}

/** Every card's entry: the stores, brought up to date from whatever the journals hold beyond them. */
export class Ledger {
  readonly journalFolder: string;
  /** What the user should be told about damage that was found and mended. */
  readonly notices: string[] = [];
  private readonly storeFolder: string;
  private readonly books = new Map<string, Book>();
  private readonly positions: Positions;
  private readonly journals = new Map<string, Journal>();
  private readonly damaged: string[] = [];
  private readonly unwritable = new Set<string>();
  private changed = false;

  constructor(
    home: string,
    private readonly apply: Apply,
  ) {
    this.journalFolder = join(home, "journal");
    this.storeFolder = join(home, "stores");
    // Stores first: one written after the journals were measured would seem to know more than they do.
    const snapshots = this.readStores();
    this.positions = journalSizes(this.journalFolder);
    for (const [deck, book] of snapshots) {
      const ahead = Object.entries(book.positions).some(([name, size]) => size > (this.positions[name] ?? 0));
      if (ahead) this.damaged.push(deck);
      this.books.set(deck, ahead ? { positions: {}, entries: new Map() } : book);
    }
    this.catchUp();
    // Only now is it certain that no file is from a newer release.
    this.setDamagedAside();
  }

  entry(deck: string, card: string): Entry {
    return this.books.get(deck)?.entries.get(card) ?? UNTOUCHED;
  }

  setEntry(deck: string, card: string, entry: Entry): void {
    const book = this.books.get(deck) ?? { positions: {}, entries: new Map() };
    this.books.set(deck, book);
    book.entries.set(card, entry);
    this.changed = true;
  }

  /** Notes that this run's own journal has been taken in up to `size`. */
  advance(journal: string, size: number): void {
    this.positions[journal] = size;
    this.journals.delete(journal);
  }

  /** The events of every journal. */
  events(): TunedEvent[] {
    return Object.keys(this.positions).flatMap((name) => this.journal(name).lines.map(({ event }) => event));
  }

  save(): void {
    if (!this.changed) return;
    const decks = [...this.books.keys()].filter((deck) => deck !== SETTINGS);
    for (const deck of [...decks, SETTINGS].filter((name) => !this.unwritable.has(name))) {
      const rows = rowsOf(this.books.get(deck)?.entries ?? new Map());
      writeStore(this.storeFolder, deck, { positions: this.positions, rows, ...(deck === SETTINGS && { decks }) });
    }
    this.changed = false;
  }

  private readStores(): Map<string, Book> {
    const books = new Map<string, Book>();
    const decks = [SETTINGS];
    for (const deck of decks) {
      const stored = readStore(this.storeFolder, deck);
      if (stored === "damaged") this.damaged.push(deck);
      const snapshot = typeof stored === "string" ? { positions: {}, rows: [] } : stored;
      books.set(deck, { positions: snapshot.positions, entries: entriesOf(snapshot.rows) });
      decks.push(...(snapshot.decks ?? []));
    }
    return books;
  }

  /** A journal as it was when this run began: what another run has added since waits for the next start. */
  private journal(name: string): Journal {
    const known = this.journals.get(name);
    if (known) return known;
    const journal = readJournal(this.journalFolder, name);
    journal.lines = journal.lines.filter(({ end }) => end <= (this.positions[name] ?? 0));
    this.journals.set(name, journal);
    return journal;
  }

  private catchUp(): void {
    const books = [...this.books.values()];
    const unread = Object.entries(this.positions)
      .filter(([name, size]) => books.some(({ positions }) => (positions[name] ?? 0) < size))
      .map(([name]) => this.journal(name));
    const settled = this.books.get(SETTINGS)?.positions ?? {};
    const isNew = (name: string, deck: string, end: number): boolean =>
      end > (this.books.get(deck)?.positions[name] ?? 0);
    const fresh = unread.flatMap(({ name, lines }) =>
      lines.filter(({ event, end }) => isNew(name, event.deck, end)).map(({ event }) => event),
    );
    let history: ReturnType<typeof byCard> | undefined;
    for (const [deck, cards] of byCard(fresh)) {
      if (!this.books.has(deck) && readStore(this.storeFolder, deck) === "damaged") this.damaged.push(deck);
      for (const [card, events] of cards) {
        const entry = this.entry(deck, card);
        if (follows(entry, events)) this.setEntry(deck, card, replay(entry, events, this.apply));
        else {
          history ??= byCard(this.events());
          this.setEntry(deck, card, replay(UNTOUCHED, history.get(deck)?.get(card) ?? [], this.apply));
        }
      }
    }
    for (const { name, damaged } of unread) {
      for (const { line } of damaged.filter(({ end }) => end > (settled[name] ?? 0))) {
        this.notices.push(`${join(this.journalFolder, name)}:${line}: skipped a damaged line; the others were kept.`);
      }
    }
    this.changed ||= unread.length > 0;
    this.journals.clear();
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
