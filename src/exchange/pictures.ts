/** Finds cards that can't be answered without a picture or a sound. */
import { groupBy } from "../system/group.ts";
import type { IncomingCard, Sides } from "./incoming.ts";

const PLACEHOLDER = /\[(?:image|audio|video)\]/g;

export function hasMedia(prose: string): boolean {
  return prose.search(PLACEHOLDER) >= 0;
}

function textOf(prose: string): string {
  return prose.replace(PLACEHOLDER, " ").replace(/\s+/g, " ").trim();
}

export function isOnlyMedia(prose: string): boolean {
  return hasMedia(prose) && !textOf(prose);
}

/** A side is only a picture, or the back adds only a picture to the front. */
export function restsOnMedia({ front, back }: Sides): boolean {
  return isOnlyMedia(front) || isOnlyMedia(back) || (hasMedia(back) && textOf(back) === textOf(front));
}

/** Cards that read the same, as in "Which part is this? [image]", but have different answers. */
export function toldApartByMedia(cards: IncomingCard[]): Set<IncomingCard> {
  const namesakes = groupBy(
    cards.filter(({ front }) => hasMedia(front)),
    ({ front }) => front,
  );
  return new Set([...namesakes.values()].filter((group) => group.some(({ back }) => back !== group[0]?.back)).flat());
}
