import type { PastReview } from "../deck/review.ts";
import { dayShift } from "../system/days.ts";
import {
  type Change,
  type JournalEvent,
  liveEvents,
  type ReviewChange,
  type ReviewEvent,
  SETTINGS,
  type TunedEvent,
} from "./events.ts";
import { JournalWriter } from "./journal.ts";
import { Ledger } from "./ledger.ts";
import { byCard, replay, UNTOUCHED } from "./replay.ts";
import { type SettingName, type Settings, settingsFrom, tuningOf } from "./settings.ts";
import type { Apply, CardState, Entry } from "./state.ts";

/** A card that this run has changed: its entry before that, and the events since. */
interface Touched {
  before: Entry;
  events: TunedEvent[];
}

/** A learner's progress and settings. Each change is on the disk before its method returns. */
export class Progress {
  settings: Settings;
  private readonly ledger: Ledger;
  private readonly writer: JournalWriter;
  private readonly touched = new Map<string, Touched>();
  /** What `undo` would take back, the latest last. */
  private readonly undoable: JournalEvent[] = [];
  private written = 0;

  constructor(
    home: string,
    private readonly apply: Apply,
  ) {
    this.ledger = new Ledger(home, apply);
    this.writer = new JournalWriter(this.ledger.journalFolder);
    this.settings = this.readSettings();
  }

  get notices(): string[] {
    return this.ledger.notices;
  }

  stateOf(deck: string, card: string): CardState {
    return this.ledger.entry(deck, card).state;
  }

  /** Records changes to different cards in one write. */
  record(...changes: Change[]): void {
    this.undoable.push(...this.write(changes));
  }

  /** Replaces this run's latest review of a card, in one line, so that a crash leaves one or the other. */
  amend(review: ReviewChange): void {
    const index = this.undoable.findLastIndex(
      ({ type, deck, card }) => type === "review" && deck === review.deck && card === review.card,
    );
    if (index < 0) throw new Error(`there is no review of ${review.card} to amend`);
    this.undoable.splice(index, 1, ...this.write([{ ...review, undoes: this.undoable[index]?.id }]));
  }

  /** Takes back the latest recorded change. */
  undo(at: number): void {
    const last = this.undoable.at(-1);
    if (last) this.write([{ type: "undo", at, deck: last.deck, card: last.card, undoes: last.id }]);
    this.undoable.pop();
  }

  /** Undefined brings back the default. */
  set<Name extends SettingName>(name: Name, value: Settings[Name] | undefined): void {
    this.write([{ type: "set", at: Date.now(), deck: SETTINGS, card: name, value }]);
    this.settings = this.readSettings();
  }

  suspend(deck: string, cards: string[], on = true): void {
    const changing = [...new Set(cards)].filter((card) => Boolean(this.stateOf(deck, card).suspended) !== on);
    this.write(changing.map((card) => ({ type: "suspend", at: Date.now(), deck, card, on })));
  }

  /** The reviews that count, a card at a time, each card's in order. By default, of every deck there ever was. */
  reviewsByCard(decks?: string[]): ReviewEvent[][] {
    return [...byCard(this.ledger.events())]
      .flatMap(([deck, cards]) => (!decks || decks.includes(deck) ? [...cards.values()] : []))
      .map((events) => liveEvents(events).filter((event) => event.type === "review"))
      .filter((reviews) => reviews.length > 0);
  }

  pastReviews(): PastReview[] {
    return this.reviewsByCard()
      .flat()
      .map(({ deck, card, at, rating, variant, durationMs }) => ({ deck, card, at, rating, variant, durationMs }))
      .sort((a, b) => a.at - b.at);
  }

  /** Adds the reviews that are not there yet, and says how many that was. Their ids are the same on any machine. */
  importReviews(reviews: PastReview[]): number {
    const keyOf = ({ deck, card, at }: Pick<PastReview, "deck" | "card" | "at">): string => `${deck} ${at} ${card}`;
    const earlier = this.ledger.events();
    const known = new Set(earlier.filter(({ type }) => type === "review").map(keyOf));
    const added = [...new Map(reviews.map((review) => [keyOf(review), review]))]
      .filter(([key]) => !known.has(key))
      .map(([, review]): JournalEvent => {
        const shift = dayShift(review.at, this.settings.rollover);
        return { id: `import.${review.at}`, type: "review", ...review, shift };
      });
    const tuned = this.append(added);
    const history = byCard([...earlier, ...tuned]);
    for (const [deck, cards] of byCard(tuned)) {
      for (const card of cards.keys()) {
        this.ledger.setEntry(deck, card, replay(UNTOUCHED, history.get(deck)?.get(card) ?? [], this.apply));
      }
    }
    this.touched.clear();
    this.undoable.length = 0;
    return added.length;
  }

  /** Brings the stores up to date. Skipping this loses nothing: the next start replays more. */
  close(): void {
    this.writer.close();
    this.ledger.save();
  }

  private readSettings(): Settings {
    return settingsFrom((name) => this.stateOf(SETTINGS, name).value);
  }

  private append(events: JournalEvent[]): TunedEvent[] {
    if (events.length === 0) return [];
    const tuning = tuningOf(this.settings);
    this.writer.append(events, tuning);
    this.ledger.advance(this.writer.name, this.writer.size);
    return events.map((event) => ({ ...event, tuning }));
  }

  private write(changes: Change[]): TunedEvent[] {
    const events = this.append(
      changes.map((change) => {
        const next = this.ledger.entry(change.deck, change.card).order + 1;
        return { id: `${this.writer.id}.${++this.written}`, ...change, ...(next > change.at && { order: next }) };
      }),
    );
    for (const event of events) {
      const { deck, card } = event;
      const touched = this.touched.get(`${deck} ${card}`) ?? { before: this.ledger.entry(deck, card), events: [] };
      this.touched.set(`${deck} ${card}`, touched);
      touched.events.push(event);
      this.ledger.setEntry(deck, card, replay(touched.before, touched.events, this.apply));
    }
    return events;
  }
}
