import * as z from "zod/mini";
import { DECK_NAME } from "../deck/format.ts";

/** The settings are kept like one more deck, under a name that no deck can have, with an entry per setting. */
export const SETTINGS = "_settings";

/** Milliseconds since 1970, within the range of a Date. */
const instant = z.number().check(z.minimum(0), z.maximum(8e15));

export const tuningSchema = z.object({
  retention: z.number().check(z.minimum(0.7), z.maximum(0.99)),
  /** FSRS's parameters, when they are not the defaults. */
  weights: z.optional(z.array(z.number()).check(z.length(21))),
});

const envelope = {
  id: z.string(),
  at: instant,
  /** Stands in for `at` in sorting, when the clock was behind an earlier event of the same card. */
  order: z.optional(instant),
  deck: z.union([z.literal(SETTINGS), z.string().check(z.regex(DECK_NAME))]),
  card: z.string(),
  /** The id of an event of the same card that no longer counts. */
  undoes: z.optional(z.string()),
};

/** The program that was shown. Unlike its place in the card, this outlasts a reordering. */
const variantId = z.optional(z.string());

/**
 * The first release calls a line of any other type damaged, so what is new goes in optional fields and settings.
 * A schema that most runs never use is made lazily.
 */
export const eventSchema = z.lazy(() =>
  z.discriminatedUnion("type", [
    z.object({
      ...envelope,
      type: z.literal("review"),
      rating: z.literal([1, 2, 3, 4]),
      /** Minutes to add to `at` so that its UTC date is the learner's day. */
      shift: z.number().check(z.minimum(-2880), z.maximum(2880)),
      variant: z.optional(z.int()),
      variantId,
      answerKey: z.optional(z.string()),
      durationMs: z.optional(z.number()),
      /** In a placement round, the place of the other variant that was answered right. */
      placedWith: z.optional(z.int()),
    }),
    z.object({ ...envelope, type: z.literal("undo") }),
    z.object({ ...envelope, type: z.literal("suspend"), on: z.boolean() }),
    // A miss in a placement round is a burial that has already ended, so that the first release can read it.
    z.object({ ...envelope, type: z.literal("bury"), untilDay: z.int(), missedPlacement: z.optional(z.boolean()) }),
    z.object({ ...envelope, type: z.literal("flag"), note: z.nullable(z.string()), variantId }),
    z.object({ ...envelope, type: z.literal("summon"), variantId }),
    z.object({ ...envelope, type: z.literal("set"), value: z.optional(z.unknown()) }),
  ]),
);

export type Tuning = z.infer<typeof tuningSchema>;
export type JournalEvent = z.infer<typeof eventSchema>;

/** An event with the tuning of the journal it came from, so that a replay does not depend on today's settings. */
export type TunedEvent = JournalEvent & { tuning: Tuning };
export type ReviewEvent = Extract<TunedEvent, { type: "review" }>;

type WithoutId<E> = E extends unknown ? Omit<E, "id" | "order"> : never;

/** An event that is yet to be written. */
export type Change = WithoutId<JournalEvent>;
export type ReviewChange = Extract<Change, { type: "review" }>;

export function orderOf(event: JournalEvent): number {
  return event.order ?? event.at;
}

/** One card's events that count, each once, in the order that every machine agrees on. */
export function liveEvents(events: TunedEvent[]): TunedEvent[] {
  const undone = new Set(events.map(({ undoes }) => undoes));
  const once = new Map<string, TunedEvent>();
  for (const event of events) {
    // Two machines can import one review under different settings. Which counts must not depend on the files' names.
    const twin = once.get(event.id);
    if (!twin || JSON.stringify(event) < JSON.stringify(twin)) once.set(event.id, event);
  }
  return [...once.values()]
    .filter(({ id, type }) => type !== "undo" && !undone.has(id))
    .sort((a, b) => orderOf(a) - orderOf(b) || (a.id < b.id ? -1 : 1));
}
