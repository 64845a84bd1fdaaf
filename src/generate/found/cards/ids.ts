/** Ids for found cards, which have no author to name them. Progress is kept by id, so they must outlive small edits. */
import type { Card, CodeCard } from "../../../deck/schema.ts";
import { digest } from "../../../system/digest.ts";
import type { Block } from "../read/blocks.ts";
import { coverage, likeness, sharedCount, wordsOf } from "../similarity.ts";

/** A shape this long is seldom shared by two sections. */
const DISTINCTIVE = 40;
const SAME_CARD = 0.6;

/**
 * An id from the brackets and operators of a section's first code.
 * No word goes into it, so no typo does, nor the section's place or file.
 */
export function shapeId(blocks: Block[]): string {
  let shape = "";
  for (const { code, reader, language } of blocks) {
    if (shape.length >= DISTINCTIVE) break;
    shape += reader
      .scan(code)
      .masked.replace(language.looks.imports, "")
      .replace(/[^()[\]{}<>=&*+|!]/g, "");
  }
  // A project's examples are much alike in shape, and their titles are names from its code.
  const subject = blocks[0]?.section.form === "example" ? blocks[0].section.title : "";
  return `${blocks[0]?.language.name}-${digest(subject + shape, 8)}`;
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

interface Traits {
  programs: Set<string>;
  places: Set<string>;
  code: Set<string>;
  words: Set<string>;
}

function traitsOf(card: Card): Traits {
  const programs = card.variants.map(({ code }) => code);
  return {
    programs: new Set(programs),
    places: new Set(card.variants.map(({ source }) => `${source?.file}:${source?.line}`)),
    code: wordsOf(programs.join("\n")),
    words: wordsOf(contentOf(card)),
  };
}

/** A program in common counts most, then like code from the same place, then like words. 0 for two different cards. */
function kinship(card: Traits, old: Traits, isSameShape: boolean): number {
  const shared = likeness(card.programs, old.programs);
  if (shared > 0) return 2 + shared + likeness(card.words, old.words) / 10;
  // One may be the other cut down.
  const overlap = (likeness(card.code, old.code) + coverage(card.code, old.code)) / 2;
  const code = sharedCount(card.places, old.places) > 0 ? Math.max(overlap, likeness(card.code, old.code)) : 0;
  if (code >= SAME_CARD) return 1 + code;
  const words = likeness(card.words, old.words);
  const isEdited = isSameShape && likeness(card.code, old.code) >= SAME_CARD;
  return words >= SAME_CARD ? words : isEdited ? SAME_CARD : 0;
}

/** Pairs new cards with old ones: first those that have not changed, then the most alike. */
function inherited(natural: Map<CodeCard, string>, previous: Card[]): Map<CodeCard, string> {
  const ids = new Map<CodeCard, string>();
  const unclaimed = new Map(previous.map((old) => [contentOf(old), old]));
  for (const card of natural.keys()) {
    const same = unclaimed.get(contentOf(card));
    if (same && unclaimed.delete(contentOf(card))) ids.set(card, same.id);
  }
  const olds = [...unclaimed.values()].map((old) => ({ id: old.id, traits: traitsOf(old) }));
  const pairs = [...natural].flatMap(([card, naturalId]) => {
    if (ids.has(card)) return [];
    const traits = traitsOf(card);
    return olds.flatMap(({ id, traits: old }) => {
      const score = kinship(traits, old, id === naturalId);
      return score > 0 ? { card, id, score: score + (id === naturalId ? 0.05 : 0) } : [];
    });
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
  // The id of a card that is no longer made still has its progress, which is no other card's.
  const taken = new Set([...reserved, ...previous.map(({ id }) => id)]);
  return cards.map((card) => {
    let id = kept.get(card) ?? natural.get(card) ?? card.id;
    for (let rank = 2; !kept.has(card) && taken.has(id); rank++) id = `${card.id}-${rank}`;
    taken.add(id);
    return { ...card, id };
  });
}
