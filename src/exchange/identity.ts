/** Decides which card of a deck each incoming card is, so that importing again doubles nothing. */
import type { Card, RecallCard } from "../deck/schema.ts";
import { digest } from "../system/digest.ts";
import { groupBy } from "../system/group.ts";
import type { IncomingCard, Sides } from "./incoming.ts";

const FROM_ANKI = /^anki-[0-9a-f]{16}-\d+$/;
const FROM_TEXT = /^text-[0-9a-f]{16}$/;

export function isImported(card: Card): card is RecallCard {
  return card.kind === "recall" && (FROM_ANKI.test(card.id) || FROM_TEXT.test(card.id));
}

function ankiId({ anki }: IncomingCard): string | undefined {
  return anki && `anki-${digest(anki.guid, 16)}-${anki.ordinal + 1}`;
}

function frontKey({ front }: Sides): string {
  return front.normalize().replace(/\s+/g, " ");
}

function textKey(sides: Sides): string {
  return `${frontKey(sides)}\0${sides.back.normalize()}`;
}

/** Equal for two incoming cards that are one card. */
export function repeatKey(card: IncomingCard): string {
  return ankiId(card) ?? textKey(card);
}

/** The earlier cards whose file this import is a newer version of: it has that name, or most of those fronts. */
export function revisedCards(existing: RecallCard[], incoming: IncomingCard[]): RecallCard[] {
  const names = new Set(incoming.map(({ source }) => source.file));
  const fronts = new Set(incoming.map(frontKey));
  return [...groupBy(existing, ({ source }) => source.file)].flatMap(([file, cards]) =>
    names.has(file) || cards.filter((card) => fronts.has(frontKey(card))).length > cards.length / 2 ? cards : [],
  );
}

/** The front alone names a card, so that mending its back keeps its progress. Namesakes add their backs. */
function freshId(card: IncomingCard, taken: Set<string>): string {
  let id = `text-${digest(frontKey(card), 16)}`;
  while (taken.has(id)) id = `text-${digest(id + textKey(card), 16)}`;
  return id;
}

/** Gives each card an id: that of the same Anki card, else of the same text, else of the same front, else a new one. */
export function identified(existing: RecallCard[], incoming: IncomingCard[]): (IncomingCard & { id: string })[] {
  const taken = new Set(existing.map(({ id }) => id));
  const ids = incoming.map(ankiId).map((id) => (id && taken.has(id) ? id : undefined));
  const claimed = new Set(ids);
  const match = (candidates: RecallCard[], key: (sides: Sides) => string): void => {
    const groups = groupBy(candidates, key);
    for (const [index, card] of incoming.entries()) {
      // Two cards that Anki tells apart stay apart, however alike they read.
      const isFree = ({ id }: RecallCard): boolean => !claimed.has(id) && !(card.anki && FROM_ANKI.test(id));
      ids[index] ??= groups.get(key(card))?.find(isFree)?.id;
      claimed.add(ids[index]);
    }
  };
  match(existing, textKey);
  match(revisedCards(existing, incoming), frontKey);
  return incoming.map((card, index) => {
    const id = ids[index] ?? ankiId(card) ?? freshId(card, taken);
    taken.add(id);
    return { ...card, id };
  });
}
