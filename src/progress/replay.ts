import { groupBy } from "../system/group.ts";
import { liveEvents, orderOf, type TunedEvent } from "./events.ts";
import type { Apply, Entry } from "./state.ts";

export const UNTOUCHED: Entry = { order: -1, state: {} };

/** A card's entry after more of its events. */
export function replay(entry: Entry, events: TunedEvent[], apply: Apply): Entry {
  return {
    order: events.reduce((latest, event) => Math.max(latest, orderOf(event)), entry.order),
    state: liveEvents(events).reduce((state, event) => apply(state, event), entry.state),
  };
}

/** Whether these events simply follow the entry. If not, the card has to be replayed from its first event. */
export function follows(entry: Entry, events: TunedEvent[]): boolean {
  const ids = new Set(events.map(({ id }) => id));
  return events.every((event) => orderOf(event) > entry.order && (!event.undoes || ids.has(event.undoes)));
}

/** Whether all of a card's events fall short of an entry that was once made from them. */
export function isBehind(events: TunedEvent[], order: number, reps = 0): boolean {
  const reviews = new Set(events.filter(({ type }) => type === "review").map(({ id }) => id));
  return reviews.size < reps || events.every((event) => orderOf(event) < order);
}

/** Events by deck, then by card. */
export type ByCard<E = TunedEvent> = Map<string, Map<string, E[]>>;

export function byCard<E extends { deck: string; card: string }>(events: Iterable<E>): ByCard<E> {
  const decks = [...groupBy(events, ({ deck }) => deck)];
  return new Map(decks.map(([deck, own]) => [deck, groupBy(own, ({ card }) => card)]));
}
