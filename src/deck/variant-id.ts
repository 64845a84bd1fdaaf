import { digest } from "../system/digest.ts";
import type { Card, Variant } from "./schema.ts";

const ID_LENGTH = 8;

function newestFirst(a: Variant, b: Variant): number {
  return b.languageVersion.localeCompare(a.languageVersion, "en", { numeric: true });
}

/**
 * The id of a card's variant, unique within the card. It rests on the program alone, so it outlasts reordering, other
 * variants, new wording and a newer compiler. Variants that share a program are numbered, newest language version first.
 */
export function variantIdOf(card: Card, index: number): string {
  const variants: Variant[] = card.variants;
  const variant = variants[index];
  if (!variant) throw new RangeError(`card ${card.id} has no variant ${index}`);
  const rank = [...variants.entries()]
    .filter(([, { code }]) => code === variant.code)
    .sort(([, a], [, b]) => newestFirst(a, b))
    .findIndex(([place]) => place === index);
  return digest(variant.code, ID_LENGTH) + (rank > 0 ? `-${rank + 1}` : "");
}
