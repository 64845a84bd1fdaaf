/** An answer key has this many characters for each variant: half are the start of its id, and half mark its answer. */
const MARK = 8;

/**
 * Where the variant that stood at `place` under an earlier answer key stands now; undefined if it is gone. Going by
 * the key serves the reviews that recorded no variant id as well.
 */
export function placeNow(place: number | undefined, earlierKey: string | undefined, key: string): number | undefined {
  if (place === undefined || earlierKey === undefined || earlierKey === key) return place;
  const markAt = (within: string, index: number): string => within.slice(index * MARK, (index + 1) * MARK);
  const wanted = markAt(earlierKey, place);
  const marks = Array.from({ length: key.length / MARK }, (_, index) => markAt(key, index));
  // Variants can share a program and differ in their language version, so the one with the same answer comes first.
  const sameProgram = marks.findIndex((mark) => mark.slice(0, MARK / 2) === wanted.slice(0, MARK / 2));
  return [marks.indexOf(wanted), sameProgram].find((index) => index >= 0);
}
