import type { Sides } from "../incoming.ts";
import type { Body } from "./body.ts";

export interface Divider {
  start: number;
  end: number;
}

/** Colons with code on both sides belong to a path, as in `std::mem`, `Vec::<u8>::new` or `::std::mem`. */
function isInPath(markup: string, { start, end }: Divider): boolean {
  const [before, after] = [markup.charAt(start - 1), markup.slice(end, end + 40)];
  if (end - start > 2) return false;
  return (/[\w>]/.test(before) && /^[\w<{*]/.test(after)) || /[[(]/.test(before) || /^(?:\]|\w+::\w)/.test(after);
}

/** The `::` or `:::` between a line's front and back. There is none if all are in paths, or if two could be it. */
export function dividerIn(markup: string): Divider | undefined {
  const all = [...markup.matchAll(/(?<!:):{2,3}(?!:)/g)].map(({ index, 0: marks }) => ({
    start: index,
    end: index + marks.length,
  }));
  const spaced = all.filter(({ start, end }) => /^\s\s$/.test(markup.charAt(start - 1) + markup.charAt(end)));
  const dividers = spaced.length > 0 ? spaced : all.filter((divider) => !isInPath(markup, divider));
  return dividers.length === 1 ? dividers[0] : undefined;
}

/** `front :: back` is one card, and `front ::: back` a card each way. */
export function oneLinerCards({ prose }: Body, { start, end }: Divider): Sides[] {
  const front = prose
    .slice(0, start)
    .replace(/^\s*[-*+]\s/, "")
    .trim();
  const back = prose.slice(end).trim();
  return end - start === 3 && front && back
    ? [
        { front, back },
        { front: back, back: front },
      ]
    : [{ front, back }];
}
