import type { CardState, Entry, Positions } from "./state.ts";
import { pack, type Table, unpacker } from "./table.ts";

const EMPTY: Table = { cards: [], records: "", texts: "", others: [] };

/** One deck's entries: those of its store, under those that have changed since. */
export class Book {
  private readonly changed = new Map<string, Entry>();
  private places: Map<string, number> | undefined;
  private unpack: ((place: number) => Entry) | undefined;

  constructor(
    /** How much of each journal the store had taken in. */
    readonly positions: Positions = {},
    private readonly table: Table = EMPTY,
  ) {}

  get(card: string): Entry | undefined {
    const changed = this.changed.get(card);
    if (changed) return changed;
    const place = this.placeOf(card);
    return place === undefined ? undefined : this.at(place);
  }

  set(card: string, entry: Entry): void {
    this.changed.set(card, entry);
  }

  *entries(): Generator<[card: string, entry: Entry]> {
    for (const [place, card] of this.table.cards.entries()) yield [card, this.changed.get(card) ?? this.at(place)];
    for (const pair of this.changed) if (this.placeOf(pair[0]) === undefined) yield pair;
  }

  /** The cards that carry a mark, such as `summoned`, without unpacking the rest. */
  marked(mark: Exclude<keyof CardState, "memory" | "history">): string[] {
    const stored = this.table.others.flatMap(([place, state]) => (state[mark] ? (this.table.cards[place] ?? []) : []));
    return [...new Set([...stored, ...this.changed.keys()])].filter((card) => this.get(card)?.state[mark]);
  }

  packed(): Table {
    return this.changed.size === 0 ? this.table : pack([...this.entries()]);
  }

  private at(place: number): Entry {
    this.unpack ??= unpacker(this.table);
    return this.unpack(place);
  }

  private placeOf(card: string): number | undefined {
    if (!this.places) {
      const { cards } = this.table;
      this.places = new Map();
      for (let place = 0; place < cards.length; place++) this.places.set(cards[place] as string, place);
    }
    return this.places.get(card);
  }
}
