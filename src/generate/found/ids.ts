/** Ids for found cards, which have no author to name them. Progress is kept by id, so they must outlive small edits. */
import type { Card, CodeCard } from "../../deck/schema.ts";
import type { Scan } from "../../languages/scan.ts";
import { digest } from "../../system/digest.ts";
import { likeness, wordsOf } from "../similarity.ts";

/** A shape this long is seldom shared by two threads. */
const DISTINCTIVE = 40;
const SAME_CARD = 0.6;

/**
 * An id from the brackets and operators of a thread's first code.
 * No word goes into it, so no typo does, nor the thread's place or file.
 */
export function shapeId(language: string, blocks: Scan[]): string {
  let shape = "";
  for (const { masked } of blocks) {
    if (shape.length >= DISTINCTIVE) break;
    shape += masked.replace(/^(import \([^)]*\)|import .*|use .*;)$/gm, "").replace(/[^()[\]{}<>=&*+|!]/g, "");
  }
  return `${language}-${digest(shape, 8)}`;
}

function contentOf({ title, explanation, variants }: Card): string {
  return [...variants.map(({ code }) => code), title, explanation].join("\n");
}

/** Cards of the same shape are numbered in the order of their text, which moving them does not change. */
function numbered(cards: CodeCard[]): Map<CodeCard, string> {
  const counts = new Map<string, number>();
  const ordered = cards
    .map((card) => ({ card, content: contentOf(card) }))
    .sort((a, b) => (a.content < b.content ? -1 : 1));
  return new Map(
    ordered.map(({ card }) => {
      const rank = (counts.get(card.id) ?? 0) + 1;
      counts.set(card.id, rank);
      return [card, rank === 1 ? card.id : `${card.id}-${rank}`];
    }),
  );
}

/** Pairs new cards with old ones: first those that have not changed, then the most alike. */
function inherited(natural: Map<CodeCard, string>, previous: Card[]): Map<CodeCard, string> {
  const ids = new Map<CodeCard, string>();
  const unclaimed = new Map(previous.map((old) => [contentOf(old), old]));
  for (const card of natural.keys()) {
    const same = unclaimed.get(contentOf(card));
    if (same && unclaimed.delete(contentOf(card))) ids.set(card, same.id);
  }
  const olds = [...unclaimed].map(([content, { id }]) => ({ id, words: wordsOf(content) }));
  const pairs = [...natural].flatMap(([card, naturalId]) => {
    if (ids.has(card)) return [];
    const words = wordsOf(contentOf(card));
    const scored = olds.map(({ id, words: old }) => ({
      card,
      id,
      score: likeness(words, old) + (id === naturalId ? 0.05 : 0),
    }));
    return scored.filter(({ score }) => score >= SAME_CARD);
  });
  const taken = new Set<string>();
  for (const { card, id } of pairs.sort((a, b) => b.score - a.score)) {
    if (ids.has(card) || taken.has(id)) continue;
    ids.set(card, id);
    taken.add(id);
  }
  return ids;
}

/** Makes the ids unique, keeping those of the deck being replaced. `reserved` are the ids that lessons have. */
export function withLastingIds(cards: CodeCard[], previous: Card[], reserved: Set<string>): CodeCard[] {
  const natural = numbered(cards);
  const kept = inherited(
    natural,
    previous.filter(({ id, variants }) => variants[0]?.source && !reserved.has(id)),
  );
  const taken = new Set([...reserved, ...kept.values()]);
  return cards.map((card) => {
    let id = kept.get(card) ?? natural.get(card) ?? card.id;
    for (let rank = 2; !kept.has(card) && taken.has(id); rank++) id = `${card.id}-${rank}`;
    taken.add(id);
    return { ...card, id };
  });
}
