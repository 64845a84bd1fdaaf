import type { CardRef } from "../deck/catalog.ts";
import { keepingPlaces } from "../deck/option-order.ts";
import { answerOf } from "../deck/outcome.ts";
import type { Card, ChoiceCard, CodeCard, RecallCard, Variant } from "../deck/schema.ts";
import { variantIdOf } from "../deck/variant-id.ts";
import { type Random, shuffled } from "./mix.ts";

interface Asked<C extends Card> {
  kind: C["kind"];
  ref: CardRef;
  card: C;
}

export interface CodeQuestion extends Asked<CodeCard> {
  variant: Variant;
  variantIndex: number;
}

export interface ChoiceQuestion extends Asked<ChoiceCard> {
  /** In the order shown. */
  options: ChoiceCard["options"];
}

/** A card as it is asked this once. */
export type Question = CodeQuestion | ChoiceQuestion | Asked<RecallCard>;

export function isCode(question: Question): question is CodeQuestion {
  return "variant" in question;
}

export function variantIndexOf(question: Question): number | undefined {
  return isCode(question) ? question.variantIndex : undefined;
}

export function askedVariantId(question: Question): string | undefined {
  return isCode(question) ? variantIdOf(question.card, question.variantIndex) : undefined;
}

export function askVariant(ref: CardRef, card: CodeCard, variantIndex: number): CodeQuestion {
  return { kind: card.kind, ref, card, variantIndex, variant: card.variants[variantIndex] as Variant };
}

/** Asks a card, with any variant, unless one is `wanted`. */
export function ask(ref: CardRef, random: Random, wanted?: number): Question {
  const card = ref.load();
  if (card.kind === "recall") return { kind: card.kind, ref, card };
  if (card.kind === "choice") {
    return { kind: card.kind, ref, card, options: keepingPlaces(card.options, shuffled(card.options, random)) };
  }
  return askVariant(ref, card, wanted ?? random(card.variants.length));
}

/** The variants with another answer, the nearest in text first. */
export function twinsOf({ ref, card, variant }: CodeQuestion): CodeQuestion[] {
  const own = new Set(variant.code.split("\n"));
  const distance = (other: Variant): number => {
    const lines = new Set(other.code.split("\n"));
    return new Set([...own, ...lines]).size * 2 - own.size - lines.size;
  };
  return card.variants
    .map((_, index) => askVariant(ref, card, index))
    .filter((twin) => answerOf(twin.variant.outcome) !== answerOf(variant.outcome))
    .sort((a, b) => distance(a.variant) - distance(b.variant));
}
