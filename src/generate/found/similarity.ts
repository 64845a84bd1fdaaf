const COMMON = new Set(
  `a an and are as at be but by can do does for from has have how i if in is it its my not of on or so that the then there
  this to was we what when which will with would you your`.split(/\s+/),
);

/** The distinct words of prose or code, less those that any English text has. */
export function wordsOf(text: string): Set<string> {
  return new Set(
    text
      .toLowerCase()
      .match(/[\p{L}\p{N}_]+/gu)
      ?.filter((word) => !COMMON.has(word)),
  );
}

export function sharedCount(some: Set<string>, others: Set<string>): number {
  let shared = 0;
  for (const word of some) if (others.has(word)) shared++;
  return shared;
}

/** The share of `some` that is among `others`. */
export function coverage(some: Set<string>, others: Set<string>): number {
  return sharedCount(some, others) / (some.size || 1);
}

/** Dice's coefficient: 0 for nothing in common, 1 for the same. */
export function likeness(some: Set<string>, others: Set<string>): number {
  return (2 * sharedCount(some, others)) / (some.size + others.size || 1);
}

/** The first of the items with the highest score. */
export function best<T>(items: T[], score: (item: T) => number): T | undefined {
  const scores = items.map(score);
  return items[scores.indexOf(scores.reduce((most, next) => Math.max(most, next), -Infinity))];
}

/** The names and signs of a line of code. */
export function tokensOf(line: string): Set<string> {
  return new Set(line.match(/\w+|[^\s\w(),;]/g));
}

/** Whether two lines of code are forms of one statement. */
export function areMuchAlike(one: string, other: string): boolean {
  return likeness(tokensOf(one), tokensOf(other)) >= 0.7;
}
