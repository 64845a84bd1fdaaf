import type { CardRef } from "../../deck/catalog.ts";
import { describeOutcome } from "../../deck/outcome.ts";
import { variantIdOf } from "../../deck/variant-id.ts";
import type { CardState } from "../../progress/state.ts";
import { askVariant } from "../../study/question.ts";
import type { Listed } from "../../study/search.ts";
import { isLeech, statusOf } from "../../study/status.ts";
import { type Line, stack } from "../layout/line.ts";
import { sentence } from "./prose.ts";
import { programListing } from "./question.ts";
import { blameOf, reveal, revealLines, ruleLines, variantLines } from "./reveal.ts";

/** "new", "in 12d", "suspended, flagged". */
export function standingLabel(ref: CardRef, state: CardState, today: number): string {
  const status = statusOf(ref, state, today);
  const label = status === "learned" ? `in ${(state.memory?.dueDay ?? today) - today}d` : status;
  return [label, isLeech(state) && "leech", state.flag !== undefined && "flagged"].filter(Boolean).join(", ");
}

/** A whole card, with every variant and its answer. */
export function cardLines({ ref, card }: Listed, width: number, flaggedVariant?: string): Line[] {
  if (card.kind === "recall") return revealLines(reveal({ kind: card.kind, ref, card }, undefined, width));
  if (card.kind === "choice") {
    return revealLines(reveal({ kind: card.kind, ref, card, options: card.options }, undefined, width));
  }
  const markOf = (index: number): string => (variantIdOf(card, index) === flaggedVariant ? " (flagged)" : "");
  const variants = card.variants.map((variant, index) => [
    ...sentence(`Variant ${index + 1}${markOf(index)} ${describeOutcome(variant.outcome)}`, width, "accent", "bold"),
    ...programListing(askVariant(ref, card, index), width, blameOf(variant.outcome)).lines,
    ...variantLines(variant, width),
  ]);
  return stack(ruleLines(askVariant(ref, card, 0), width), ...variants);
}
