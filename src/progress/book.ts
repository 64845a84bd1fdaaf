import type { CardKeys } from "../deck/card-keys.ts";
import type { CardState, Entry, Positions, Routine } from "./state.ts";
import { pack, type Table, TableReader } from "./table.ts";

const EMPTY: Table = { others: [], records: "", texts: "" };

/** One deck's entries: those of its store, under those that have changed since. */
export class Book {
  private readonly changed = new Map<string, Entry>();
  private reader: TableReader | undefined;

  constructor(
    /** How much of each journal the store had taken in. */
    readonly positions: Positions = {},
    private readonly table: Table = EMPTY,
  ) {}

  get(card: string): Entry | undefined {
    // Even an empty Map would hash the id first.
    const changed = this.changed.size > 0 && this.changed.get(card);
    if (changed) return changed;
    const place = this.stored.placeOf(card);
    return place === undefined ? undefined : this.stored.entryAt(place);
  }

  set(card: string, entry: Entry): void {
    this.changed.set(card, entry);
  }

  *entries(): Generator<[card: string, entry: Entry]> {
    const { stored, changed } = this;
    for (let place = 0; place < stored.length; place++) {
      const card = stored.cardAt(place);
      yield [card, changed.get(card) ?? stored.entryAt(place)];
    }
    for (const pair of changed) if (stored.placeOf(pair[0]) === undefined) yield pair;
  }

  /** The cards that carry a mark, such as `summoned`, without unpacking the rest. */
  marked(mark: Exclude<keyof CardState, "memory" | "history">): string[] {
    const stored = this.table.others.flatMap(([place, state]) => (state[mark] ? this.stored.cardAt(place) : []));
    return [...new Set([...stored, ...this.changed.keys()])].filter((card) => this.get(card)?.state[mark]);
  }

  routine(keys: CardKeys): Routine {
    return this.stored.routine(keys, this.changed.keys());
  }

  packed(): Table {
    return this.changed.size === 0 ? this.table : pack([...this.entries()]);
  }

  private get stored(): TableReader {
    this.reader ??= new TableReader(this.table);
    return this.reader;
  }
}
