/** Decides which card of a deck each incoming card is, so that importing again doubles nothing. */
import type { Card, ChoiceCard, RecallCard } from "../deck/schema.ts";
import { digest } from "../system/digest.ts";
import { groupBy } from "../system/group.ts";
import { FORMER_READINGS, storedKey } from "./former-readings.ts";
import type { Content, IncomingCard, Sides } from "./incoming.ts";
import { mendedFronts } from "./mended-fronts.ts";

export type ImportedCard = RecallCard | ChoiceCard;

/** A card of the deck, in the form that readers give. */
export type KnownCard = Content & Pick<Card, "id" | "source">;

export interface Identities {
  /** One for each incoming card. */
  ids: string[];
  /** The cards that were recognised although their front has changed. */
  mended: IncomingCard[];
}

const FROM_ANKI = /^anki-[0-9a-f]{16}-\d+$/;
const FROM_TEXT = /^text-[0-9a-f]{16}$/;

export function isImported(card: Card): card is ImportedCard {
  return card.variants.length === 0 && (FROM_ANKI.test(card.id) || FROM_TEXT.test(card.id));
}

export function knownCard(card: ImportedCard): KnownCard {
  if (card.kind === "recall") return card;
  const { id, source, question, options } = card;
  return { id, source, front: question, back: options.find(({ correct }) => correct)?.text ?? "", options };
}

function ankiId({ anki }: IncomingCard): string | undefined {
  return anki && `anki-${digest(anki.guid, 16)}-${anki.ordinal + 1}`;
}

function frontKey({ front }: Sides): string {
  return front.normalize().replace(/\s+/g, " ");
}

function textKey(card: Content): string {
  const options = card.options?.map(({ text }) => text).sort() ?? [];
  return [frontKey(card), card.back, ...options].join("\0").normalize();
}

/** Equal for two incoming cards that are one card. */
export function repeatKey(card: IncomingCard): string {
  return ankiId(card) ?? textKey(card);
}

/** The earlier cards whose file this import is a newer version of: it has that name, or most of those fronts. */
export function revisedCards(existing: KnownCard[], incoming: IncomingCard[]): KnownCard[] {
  const names = new Set(incoming.map(({ source }) => source.file));
  const fronts = new Set(incoming.map(frontKey));
  return [...groupBy(existing, ({ source }) => source.file)].flatMap(([file, cards]) =>
    names.has(file) || cards.filter((card) => fronts.has(frontKey(card))).length > cards.length / 2 ? cards : [],
  );
}

/** The front alone names a card, so that mending its back keeps its progress. */
function idOfFront(card: Sides): string {
  return `text-${digest(frontKey(card), 16)}`;
}

/** The mark by which to give a card its id back after its deck was removed, if the id does not follow from its front. */
export function markOf(card: Content, id: string): string | undefined {
  return FROM_TEXT.test(id) && id !== idOfFront(card) ? digest(textKey(card), 16) : undefined;
}

/** Namesakes add their backs. */
function freshId(card: IncomingCard, taken: Set<string>): string {
  let id = idOfFront(card);
  while (taken.has(id)) id = `text-${digest(id + textKey(card), 16)}`;
  return id;
}

/** "Which of these compiles?" heads many questions, so a choice card must keep half of its options too. */
function sharesOptions(was: Content, now: Content): boolean {
  if (!was.options || !now.options) return true;
  const texts = new Set(now.options.map(({ text }) => text));
  return was.options.filter(({ text }) => texts.has(text)).length >= was.options.length / 2;
}

/**
 * Gives each card an id: that of the same Anki card, else of the same text, else of the same front, else of a front
 * that it mends, else a new one. `marks` holds the `markOf` of cards that the deck has had, by id.
 */
export function identify(existing: KnownCard[], incoming: IncomingCard[], marks: Map<string, string>): Identities {
  const taken = new Set(existing.map(({ id }) => id));
  const ids = new Map<IncomingCard, string>();
  const claimed = new Set<string>();
  const claim = (card: IncomingCard, id: string | undefined): void => {
    if (!id || claimed.has(id)) return;
    ids.set(card, id);
    claimed.add(id);
  };
  const waiting = (): IncomingCard[] => incoming.filter((card) => !ids.has(card));
  const unclaimed = (cards: KnownCard[]): KnownCard[] => cards.filter(({ id }) => !claimed.has(id));
  // Two cards that Anki tells apart stay apart, however alike they read.
  const mayBe = (was: KnownCard, card: IncomingCard): boolean =>
    !claimed.has(was.id) && !(card.anki && FROM_ANKI.test(was.id)) && sharesOptions(was, card);
  const match = (
    cards: KnownCard[],
    key: (card: Content) => string,
    keyNow: (card: IncomingCard) => string = key,
  ): void => {
    const groups = groupBy(unclaimed(cards), key);
    if (groups.size === 0) return;
    for (const card of waiting()) claim(card, groups.get(keyNow(card))?.find((was) => mayBe(was, card))?.id);
  };

  for (const card of incoming) if (taken.has(ankiId(card) ?? "")) claim(card, ankiId(card));
  match(existing, textKey);
  const revised = revisedCards(existing, incoming);
  for (const misread of FORMER_READINGS) match(revised, storedKey, (card) => storedKey(misread(card)));
  match(revised, frontKey);
  const mends = mendedFronts(unclaimed(revised), waiting(), incoming).filter(([card, was]) => mayBe(was, card));
  for (const [card, was] of mends) claim(card, was.id);

  const removed = new Map([...marks].filter(([id]) => !taken.has(id)).map(([id, mark]) => [mark, id]));
  if (removed.size > 0) for (const card of waiting()) claim(card, removed.get(digest(textKey(card), 16)));
  for (const id of claimed) taken.add(id);
  return {
    ids: incoming.map((card) => {
      const id = ids.get(card) ?? ankiId(card) ?? freshId(card, taken);
      taken.add(id);
      return id;
    }),
    mended: mends.map(([card]) => card),
  };
}
