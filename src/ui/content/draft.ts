/** What `curate` and `add` show of a card that is in no deck yet. */
import { answerKeyOf, changedVariant } from "../../deck/answer-key.ts";
import type { Card } from "../../deck/schema.ts";
import { type Item, isNearMiss, type Judged } from "../../generate/drafts/curation.ts";
import { REASONS } from "../../generate/found/left-out.ts";
import { type Line, stack } from "../layout/line.ts";
import { cardLines } from "./card.ts";
import { proseLines, sentence } from "./prose.ts";

export function unlistedCardLines(card: Card, width: number): Line[] {
  const { id, kind, tags, level = 2 } = card;
  const ref = { deck: "", id, kind, tags, level, answerKey: answerKeyOf(card), toolchains: {}, load: (): Card => card };
  return cardLines({ ref, card, text: "" }, width);
}

/** "Draft 3 of 12", "Near miss 1 of 4 · left out". Near misses are counted apart. */
export function itemHeading(item: Item, items: Item[]): string {
  const isOffer = ({ found }: Item): boolean => found?.leftOut !== undefined;
  const peers = items.filter((other) => isOffer(other) === isOffer(item));
  const decided = item.decision && (item.decision.keep ? " · kept" : isOffer(item) ? " · left out" : " · dropped");
  return `${isOffer(item) ? "Near miss" : "Draft"} ${peers.indexOf(item) + 1} of ${peers.length}${decided ?? ""}`;
}

export function draftLines(item: Item, { card, mistakes }: Judged, width: number): Line[] {
  const reason = Object.entries(REASONS).find(([name]) => name === item.found?.leftOut)?.[1];
  const drafted = item.found?.card;
  const isChanged = card && drafted && changedVariant(answerKeyOf(drafted), answerKeyOf(card)) !== undefined;
  return stack(
    isChanged
      ? sentence("An answer is not what it was when drafted. See that the reasons still hold.", width, "accent")
      : [],
    reason && isNearMiss(item) ? sentence(`It was left out: ${reason}.`, width, "accent") : [],
    ...mistakes.map((mistake) => sentence(`✗ ${mistake}`, width, "wrong")),
    card ? unlistedCardLines(card, width) : [],
  );
}

export function passageLines({ found }: Item, width: number): Line[] {
  if (!found?.passage) return [];
  const { file, line } = found.card.source;
  return [...sentence(`In ${file}:${line}`, width, "accent", "bold"), ...proseLines(found.passage, width)];
}
