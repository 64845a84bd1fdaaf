import type { Include, Missing } from "../element.ts";
import type { Line } from "./source-lines.ts";

/** Files that include each other twice over would grow without bound. */
const MOST_CHARACTERS = 20_000_000;
const MOST_FILES = 5000;
const DEEPEST = 20;

/** Follows a document's includes. `within` is the files that are being included already. */
export function guarded(include: Include): (path: string, within: string[]) => ReturnType<Include> {
  let characters = 0;
  let files = 0;
  return (path, within) => {
    if (within.includes(path)) return { problem: "includes itself" };
    if (within.length >= DEEPEST) return { problem: `is more than ${DEEPEST} includes deep` };
    if (++files > MOST_FILES || characters > MOST_CHARACTERS)
      return { problem: "is past the most that one document may include" };
    const found = include(path);
    if ("text" in found) characters += found.text.length;
    return found;
  };
}

export function missing(path: string, problem: string, line: number): Missing {
  return { type: "missing", detail: `includes ${path}, which ${problem.replace(/^(?:it|which) /, "")}`, line };
}

/** The lines in ranges such as `3`, `5-9` or `5..`, counted from 1. */
export function inRanges(lines: Line[], ranges: string, dash: string): Line[] {
  return ranges.split(/[,;]/).flatMap((range) => {
    if (!range.trim()) return [];
    const [from = "", to = from] = range.split(dash).map((end) => end.trim());
    return lines.slice(Number(from || 1) - 1, to === "" || to === "-1" ? undefined : Number(to));
  });
}
