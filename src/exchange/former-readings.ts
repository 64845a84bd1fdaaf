/**
 * The first release misread some cards, and their ids come from what it read. A card that is read as it was then
 * has the `storedKey` of the stored one, so importing the file again corrects the card and keeps its progress.
 */
import { proseOf } from "./html/read.ts";
import type { IncomingCard, Sides } from "./incoming.ts";
import { NESTING_LIMIT } from "./nesting.ts";
import { Omissions } from "./omissions.ts";

const GAP = "[...]";

/** It kept comments, took the brackets of `[4]int` and `[[Link]]` for a cloze, and ended a cloze at the first `}}`. */
export function storedKey({ front, back }: Sides): string {
  const isCloze = /\[.+\]/s.test(front) && back.includes("\n\n");
  const text = `${front}\0${back}`.replace(/<!--.*?-->/gs, "");
  return (isCloze ? text.replace(/[[\]{}]/g, "") : text).replace(/\s+/g, "");
}

/** It took the rest of a path for a hint: `{{c1::Vec::new()}}` hid `Vec` behind `[new()]`. */
function withPathAsHint({ front, back }: Sides): Sides {
  const [answer = ""] = back.split("\n\n");
  const split = answer.indexOf("::");
  if (split < 0 || !front.includes(GAP)) return { front, back };
  return {
    front: front.replace(GAP, () => `[${answer.slice(split + 2)}]`),
    back: back.replaceAll(answer, () => answer.slice(0, split)),
  };
}

/** It read a .txt file as HTML on the strength of one `&amp;`. */
function asHtml({ front, back, source }: IncomingCard): Sides {
  if (!/\.txt$/i.test(source.file)) return { front, back };
  const isShallow = (text: string): boolean => text.split("<").length <= NESTING_LIMIT;
  const read = (text: string): string => (isShallow(text) ? proseOf(text, new Omissions()) : text);
  return { front: read(front), back: read(back) };
}

/** It made the first option of a multiple-choice question its back. */
function withFirstOption({ front, back, options }: IncomingCard): Sides {
  return { front, back: options?.[0]?.text ?? back };
}

export const FORMER_READINGS: ((card: IncomingCard) => Sides)[] = [withFirstOption, withPathAsHint, asHtml];
