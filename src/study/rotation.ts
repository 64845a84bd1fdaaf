/** Which variant of a card comes next. */
import type { CardRef } from "../deck/catalog.ts";
import { placeNow } from "../deck/moved-variant.ts";
import { answerOf } from "../deck/outcome.ts";
import type { Card } from "../deck/schema.ts";
import type { Memory } from "../progress/state.ts";
import { groupBy } from "../system/group.ts";
import type { Random } from "./mix.ts";

export type Shown = Pick<Memory, "variant" | "answerKey" | "seen">;

/** The places, under `key`, of the variants that were shown and are still there. */
function seenPlaces({ seen = "", answerKey }: Shown, key: string | undefined): number[] {
  return [...seen].flatMap((mark, place) => {
    if (mark !== "1") return [];
    return key === undefined ? place : (placeNow(place, answerKey, key) ?? []);
  });
}

/** `seen` after the variants at these places under `key` were shown too. */
export function withSeen(
  earlier: Shown | undefined,
  key: string | undefined,
  places: (number | undefined)[],
): string | undefined {
  let seen = earlier?.seen ?? "";
  const moved = earlier && earlier.answerKey !== key ? seenPlaces(earlier, key) : undefined;
  if (moved) seen = "";
  for (const place of moved ? [...moved, ...places] : places) {
    if (place !== undefined) seen = `${seen.slice(0, place).padEnd(place, "0")}1${seen.slice(place + 1)}`;
  }
  return seen || undefined;
}

/** The places of a card's variants, grouped by the answer that they ask for. */
export function placesByAnswer({ kind, variants }: Card): number[][] {
  const answers = variants.map(({ outcome }) =>
    kind === "compiles" ? outcome.type === "compile-error" : answerOf(outcome),
  );
  return [...groupBy(answers.keys(), (place) => answers[place]).values()];
}

export function oneOf<T>(items: T[], random: Random): T {
  return items[random(items.length)] as T;
}

/**
 * Every variant comes once before any comes again. From then on an answer is drawn first, evenly and whatever the last
 * one was, and then a variant that has it: not the last one, unless it alone does. Undefined for a card with none.
 */
export function nextVariant(ref: CardRef, shown: Shown | undefined, random: Random): number | undefined {
  if (ref.kind === "choice" || ref.kind === "recall") return undefined;
  const card = ref.load();
  const seen = shown ? seenPlaces(shown, ref.answerKey) : [];
  const unseen = [...card.variants.keys()].filter((place) => !seen.includes(place));
  if (unseen.length > 0) return oneOf(unseen, random);
  const last = placeNow(shown?.variant, shown?.answerKey, ref.answerKey);
  const alike = oneOf(placesByAnswer(card), random);
  return oneOf(alike.length > 1 ? alike.filter((place) => place !== last) : alike, random);
}
