/**
 * Anki knows a variant's note by a number within its card. A card that was never exported is numbered by answer and
 * code, as the first release numbered every export. From then on the numbers follow the variants' ids.
 */
import * as z from "zod/mini";
import { answerOf } from "./outcome.ts";
import type { Card } from "./schema.ts";
import { variantIdOf } from "./variant-id.ts";

export const holderSchema = z.object({
  id: z.string(),
  code: z.string(),
  answer: z.string(),
  /** It has left the card. Its number is kept for it, since Anki still has the note. */
  gone: z.optional(z.boolean()),
});

/** The variant that has a note. Its index among the card's holders is the note's number. */
export type Holder = z.infer<typeof holderSchema>;

export function firstHolders(card: Card): Holder[] {
  const key = ({ answer, code }: Holder): string => `${answer}\0${code}`;
  return card.variants
    .map(({ code, outcome }, index) => ({ id: variantIdOf(card, index), code, answer: answerOf(outcome) }))
    .sort((a, b) => Number(key(a) > key(b)) - Number(key(a) < key(b)));
}

/** Pairs of neighbouring tokens, so that twins which only order their lines differently are told apart. */
function tokenPairs(code: string): Set<string> {
  const tokens = code.match(/\w+|\S/g) ?? [];
  return new Set(tokens.map((token, index) => `${tokens[index - 1]} ${token}`));
}

/** An edit seldom changes the answer, so that counts for more than all of the code. */
function likeness(a: Holder, b: Holder): number {
  const [these, those] = [tokenPairs(a.code), tokenPairs(b.code)];
  const shared = [...these].filter((pair) => those.has(pair)).length;
  return Number(a.answer === b.answer) + shared / (these.size + those.size - shared + 1);
}

/** The card's holders now. An edited variant has a new id, so it takes over from the most alike of those that left. */
export function holdersOf(card: Card, earlier: Holder[] = []): Holder[] {
  const current = firstHolders(card);
  const holders = earlier.map((was) => current.find(({ id }) => id === was.id));
  const successions = current
    .filter((holder) => !holders.includes(holder))
    .flatMap((holder) =>
      earlier.flatMap((was, number) => (was.gone ? [] : { holder, number, likeness: likeness(was, holder) })),
    )
    .sort((a, b) => b.likeness - a.likeness);
  for (const { holder, number } of successions) if (!holders.includes(holder)) holders[number] ??= holder;
  return [
    ...earlier.map((was, number) => holders[number] ?? { ...was, gone: true }),
    ...current.filter((holder) => !holders.includes(holder)),
  ];
}
