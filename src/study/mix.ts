import { digest } from "../system/digest.ts";

/** One item from each group in turn, up to `limit` in all. */
export function interleave<T>(groups: Iterable<T[]>, limit = Number.POSITIVE_INFINITY): T[] {
  const mixed: T[] = [];
  let left = [...groups];
  for (let round = 0; left.length > 0 && mixed.length < limit; round++) {
    left = left.filter((group) => group.length > round);
    for (const group of left) mixed.push(group[round] as T);
  }
  return mixed.slice(0, limit);
}

/** Gives numbers from 0 up to, but not including, `bound`. */
export type Random = (bound: number) => number;

export function shuffled<T>(items: readonly T[], random: Random): T[] {
  const left = [...items];
  return items.map(() => {
    const index = random(left.length);
    const item = left[index] as T;
    left[index] = left.at(-1) as T;
    left.pop();
    return item;
  });
}

/** The same numbers for the same seed, on every machine and in every release. */
export function seededRandom(seed: string): Random {
  let drawn = 0;
  return (bound) => Number.parseInt(digest(`${seed} ${drawn++}`, 12), 16) % bound;
}

/** For what need not be repeatable. */
export const unseeded: Random = (bound) => Math.floor(Math.random() * bound);
