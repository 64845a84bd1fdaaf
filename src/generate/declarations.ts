import type { Card } from "../deck/schema.ts";
import type { Judge } from "../languages/judge.ts";

/** The card, with what each of its programs uses of the judge's project. */
export async function withDeclarations(card: Card, judge: Judge): Promise<Card> {
  if (!judge.project || (card.kind !== "compiles" && card.kind !== "prints")) return card;
  const variants = card.variants.map(async (variant) => ({
    ...variant,
    declarations: await judge.declarationsOf(variant),
  }));
  return { ...card, variants: await Promise.all(variants) };
}
