import type { Sides } from "../incoming.ts";
import { clozeBack } from "../paragraphs.ts";
import type { Body } from "./body.ts";

type Brackets = [open: number, close: number];

/** The outermost pairs that hold something. So `[]int` is no cloze, and `[s[0]]` is one. */
function bracketsIn(markup: string): Brackets[] {
  let pairs: Brackets[] = [];
  const opened: number[] = [];
  for (const { 0: bracket, index } of markup.matchAll(/[[\]]/g)) {
    const open = bracket === "]" ? opened.pop() : undefined;
    if (bracket === "[") opened.push(index);
    if (open === undefined || !markup.slice(open + 1, index).trim()) continue;
    pairs = [...pairs.filter(([start]) => start < open), [open, index]];
  }
  return pairs;
}

/** A card for each `[cloze]`, with the others filled in. */
export function clozeCards({ prose, markup }: Body): Sides[] {
  const pairs = bracketsIn(markup);
  const edges = [-1, ...pairs.flat()];
  // Text and clozes alternate, starting with text.
  const pieces = edges.map((edge, index) => prose.slice(edge + 1, edges[index + 1]));
  return pairs.map((_, number) => ({
    front: pieces.with(2 * number + 1, "[...]").join(""),
    back: clozeBack(pieces.slice(2 * number + 1, 2 * number + 2), pieces.join("")),
  }));
}
