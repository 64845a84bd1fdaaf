import { parseName } from "./journal-names.ts";
import type { Positions } from "./state.ts";

function largestByStem(sizes: Positions): Map<string, number> {
  const largest = new Map<string, number>();
  for (const [name, size] of Object.entries(sizes)) {
    const { stem } = parseName(name);
    largest.set(stem, Math.max(size, largest.get(stem) ?? 0));
  }
  return largest;
}

function isUnchanged(taken: Positions, sizes: Positions): boolean {
  for (const name in taken) if (taken[name] !== sizes[name]) return false;
  return true;
}

/** The journals that a store took in, and that no file now begins with: they were folded, lost or written over. */
export function goneFrom(taken: Positions, sizes: Positions): string[] {
  const present = largestByStem(sizes);
  return Object.keys(taken).filter((name) => {
    const { stem, size } = parseName(name);
    // A file with no size in its name may have been written over before it grew.
    return size === undefined ? sizes[name] !== taken[name] : (present.get(stem) ?? 0) < (taken[name] ?? 0);
  });
}

/** A store's positions under the names that the journals have now. Undefined if it has to be rebuilt. */
export function carriedOver(taken: Positions, sizes: Positions): Positions | undefined {
  if (isUnchanged(taken, sizes)) return taken;
  if (goneFrom(taken, sizes).length > 0) return undefined;
  const known = largestByStem(taken);
  return Object.fromEntries(
    Object.entries(sizes).map(([name, size]) => [name, Math.min(size, known.get(parseName(name).stem) ?? 0)]),
  );
}
