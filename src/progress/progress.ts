import type { CardKeys } from "../deck/card-keys.ts";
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
import { JournalWriter } from "./journal-writer.ts";
import { Ledger } from "./ledger.ts";
import { QUIZ_PREFIX, type QuizResult, quizResultsFrom } from "./quizzes.ts";
import { type ByCard, byCard, replay, UNTOUCHED } from "./replay.ts";
import { type SettingName, type Settings, settingsFrom, tuningOf } from "./settings.ts";
import type { Apply, CardState, Entry, Routine } from "./state.ts";

/** A card that this run has changed: its entry before that, and the events since. */
interface Touched {
  before: Entry;
  events: TunedEvent[];
}

/** The reviews at a time when their card has none yet, each once. */
function unknownReviews(reviews: PastReview[], history: ByCard): PastReview[] {
  return [...byCard(reviews)].flatMap(([deck, cards]) =>
    [...cards].flatMap(([card, own]) => {
      const byTime = new Map(own.map((review) => [review.at, review]));
      for (const { type, at } of history.get(deck)?.get(card) ?? []) if (type === "review") byTime.delete(at);
      return [...byTime.values()];
    }),
  );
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
    private readonly clock: () => number = Date.now,
  ) {
    this.ledger = new Ledger(home, apply);
    this.writer = new JournalWriter(this.ledger.journalFolder, clock());
    this.settings = this.readSettings();
  }

  get notices(): string[] {
    return this.ledger.notices;
  }

  stateOf(deck: string, card: string): CardState {
    return this.ledger.entry(deck, card).state;
  }

  routineOf(deck: string, keys: CardKeys): Routine {
    return this.ledger.book(deck).routine(keys);
  }

  /** Rises with every change, so that what was worked out from the progress can be kept until then. */
  get revision(): number {
    return this.writer.size;
  }

  hasStudied(deck: string): boolean {
    for (const [, { state }] of this.ledger.book(deck).entries()) if (state.memory) return true;
    return false;
  }

  /** The cards that a quiz put in today's review. */
  summonedIn(deck: string): string[] {
    return this.ledger.book(deck).marked("summoned");
  }

  /** The history of each card that has one. By default, of every deck there ever was. */
  histories(decks = this.ledger.decks()): string[] {
    return decks.flatMap((deck) =>
      [...this.ledger.book(deck).entries()].flatMap(([, { state }]) => state.history ?? []),
    );
  }

  quizzes(): QuizResult[] {
    const entries = [...this.ledger.book(SETTINGS).entries()].filter(([name]) => name.startsWith(QUIZ_PREFIX));
    return quizResultsFrom(entries.map(([, { state }]) => state.value));
  }

  keepQuiz(value: QuizResult): void {
    const card = `${QUIZ_PREFIX}${this.writer.id}.${this.written}`;
    this.write([{ type: "set", at: this.clock(), deck: SETTINGS, card, value }]);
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
    this.write([{ type: "set", at: this.clock(), deck: SETTINGS, card: name, value }]);
    this.settings = this.readSettings();
  }

  suspend(deck: string, cards: string[], on = true): void {
    const changing = [...new Set(cards)].filter((card) => Boolean(this.stateOf(deck, card).suspended) !== on);
    this.write(changing.map((card) => ({ type: "suspend", at: this.clock(), deck, card, on })));
  }

  /** The reviews that count, a card at a time, each card's in order. By default, of every deck there ever was. */
  reviewsByCard(decks?: string[]): ReviewEvent[][] {
    return [...byCard(this.events())]
      .flatMap(([deck, cards]) => (!decks || decks.includes(deck) ? [...cards.values()] : []))
      .map((events) => liveEvents(events).filter((event) => event.type === "review"))
      .filter((reviews) => reviews.length > 0);
  }

  pastReviews(): PastReview[] {
    return this.reviewsByCard()
      .flat()
      .map(({ deck, card, at, rating, variant, variantId, durationMs }) => ({
        deck,
        card,
        at,
        rating,
        variant,
        variantId,
        durationMs,
      }))
      .sort((a, b) => a.at - b.at);
  }

  /** Adds the reviews that are not there yet, and says how many that was. Their ids are the same on any machine. */
  importReviews(reviews: PastReview[]): number {
    const history = byCard(this.events());
    const added = unknownReviews(reviews, history).map((review): JournalEvent => {
      const shift = dayShift(review.at, this.settings.rollover);
      return { id: `import.${review.at}`, type: "review", ...review, shift };
    });
    for (const [deck, cards] of byCard(this.append(added))) {
      for (const [card, events] of cards) {
        const all = events.concat(history.get(deck)?.get(card) ?? []);
        this.ledger.setEntry(deck, card, replay(UNTOUCHED, all, this.apply));
      }
    }
    this.touched.clear();
    this.undoable.length = 0;
    return added.length;
  }

  /** Folds old journals and brings the stores up to date. Skipping this loses nothing: the next start replays more. */
  close(): void {
    this.writer.close();
    // A run that only looks, such as `due` in a prompt, leaves the journals alone.
    if (this.writer.size > 0) this.ledger.fold(this.writer.name, this.clock());
    this.ledger.save();
  }

  private events(): TunedEvent[] {
    this.writer.restore();
    return this.ledger.events();
  }

  private readSettings(): Settings {
    return settingsFrom((name) => this.stateOf(SETTINGS, name).value);
  }

  private append(events: JournalEvent[]): TunedEvent[] {
    if (events.length === 0) return [];
    const tuning = tuningOf(this.settings);
    const { name } = this.writer;
    this.writer.append(events, tuning);
    this.ledger.advance(name, this.writer.name, this.writer.size);
    return events.map((event) => Object.assign(event, { tuning }));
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
