import { isDeepStrictEqual } from "node:util";
import { answerKeyOf, changedVariant } from "./answer-key.ts";
import type { Card, Deck } from "./schema.ts";

/** How many cards differ between two versions of a deck. */
export interface DeckChanges {
  added: number;
  changed: number;
  removed: number;
  /** Those of the changed cards whose answer is another now. */
  changedAnswers: number;
}

/** A card that has only moved within the documents is the same card. */
function contentOf(card: Card): unknown {
  return JSON.parse(JSON.stringify(card, (key, value) => (key === "source" ? undefined : value)));
}

export function changesBetween(before: Deck | undefined, after: Deck): DeckChanges {
  const old = new Map(before?.cards.map((card) => [card.id, card]));
  const kept = after.cards.flatMap((card) => {
    const was = old.get(card.id);
    return was ? [{ was, card }] : [];
  });
  const changed = kept.filter(({ was, card }) => !isDeepStrictEqual(contentOf(was), contentOf(card)));
  return {
    added: after.cards.length - kept.length,
    changed: changed.length,
    removed: old.size - kept.length,
    changedAnswers: changed.filter(({ was, card }) => changedVariant(answerKeyOf(was), answerKeyOf(card)) !== undefined)
      .length,
  };
}
