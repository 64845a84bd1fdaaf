import type { Sides } from "../incoming.ts";
import { clozeBack } from "../paragraphs.ts";
import type { Body } from "./body.ts";

type Brackets = [open: number, close: number];
type Reading = "cloze" | "text" | "either";

/** The outermost pairs that hold something. So `[]int` is no cloze, and `[s[0]]` is one. */
function bracketsIn(markup: string): Brackets[] {
  const pairs: Brackets[] = [];
  const opened: number[] = [];
  for (const { 0: bracket, index } of markup.matchAll(/[[\]]/g)) {
    const open = bracket === "]" ? opened.pop() : undefined;
    if (bracket === "[") opened.push(index);
    if (open === undefined || !markup.slice(open + 1, index).trim()) continue;
    while ((pairs.at(-1)?.[0] ?? -1) > open) pairs.pop();
    pairs.push([open, index]);
  }
  return pairs;
}

function readingOf(markup: string, [open, close]: Brackets): Reading {
  const before = markup.slice(Math.max(0, open - 40), open);
  const inside = markup.slice(open + 1, close);
  const after = markup.slice(close + 1, close + 40);
  const isWikiLinkOrFootnote = /^\[[^[\]]+\]$|^\^\w+$/.test(inside);
  const isTickBox = /^x$/i.test(inside) && /(?:^|\n)\s*[-*+] $/.test(before) && after.startsWith(" ");
  // As in `#[derive(Copy)]`, `vec![1]`, `&[u8]`, `map[string]int` and `[...]int`.
  const isSyntax = /(?:#!?|\w!|&|&mut |\bmap)$/.test(before) || inside === "...";
  if (isWikiLinkOrFootnote || isTickBox || isSyntax) return "text";
  // `s[i]` and `[4]int` are code, but `habl[o]` and `[10]ms` are written the same way.
  const isIndex = /[\w)](?:\[[^[\]]*\])*$/.test(before);
  const isLength = /^(?:\d+|[a-z]|[A-Z][A-Z_]*)$/.test(inside) && /^(?:\[\w*\])*\*?[A-Za-z]/.test(after);
  return isIndex || isLength ? "either" : "cloze";
}

/**
 * A card for each `[cloze]`, with the others filled in. Brackets that could be code are clozes only where there are
 * no others. `isGuess` tells of that, and of a word's ending that was taken for an index.
 */
export function clozeCards({ prose, markup }: Body): { cards: Sides[]; isGuess: boolean } {
  const all = bracketsIn(markup);
  const [sure = [], doubtful = []] = (["cloze", "either"] as const).map((reading) =>
    all.filter((pair) => readingOf(markup, pair) === reading),
  );
  const pairs = sure.length > 0 ? sure : doubtful;
  const edges = [-1, ...pairs.flat()];
  // Text and clozes alternate, starting with text.
  const pieces = edges.map((edge, index) => prose.slice(edge + 1, edges[index + 1]));
  return {
    cards: pairs.map((_, number) => ({
      front: pieces.with(2 * number + 1, "[...]").join(""),
      back: clozeBack(pieces.slice(2 * number + 1, 2 * number + 2), pieces.join("")),
    })),
    isGuess: doubtful.some(([open, close]) => sure.length === 0 || /^\p{L}+$/u.test(markup.slice(open + 1, close))),
  };
}
