import type { CardRef } from "../../deck/catalog.ts";
import { describeOutcome } from "../../deck/outcome.ts";
import { variantIdOf } from "../../deck/variant-id.ts";
import type { CardState } from "../../progress/state.ts";
import { askVariant, type Question } from "../../study/question.ts";
import type { Listed } from "../../study/search.ts";
import { isLeech, statusOf } from "../../study/status.ts";
import { type Line, stack } from "../layout/line.ts";
import { sentence } from "./prose.ts";
import { programListing } from "./question.ts";
import { blameOf, furtherLines, reasonLines, reveal, ruleLines } from "./reveal.ts";

/** "new", "in 12d", "suspended, flagged". */
export function standingLabel(ref: CardRef, state: CardState, today: number): string {
  const status = statusOf(ref, state, today);
  const label = status === "learned" ? `in ${(state.memory?.dueDay ?? today) - today}d` : status;
  return [label, isLeech(state) && "leech", state.flag !== undefined && "flagged"].filter(Boolean).join(", ");
}

/** Each variant with its answer, or the whole of a card that has none. */
function blocksOf({ ref, card }: Listed, width: number, flaggedVariant?: string): { rule: Line[]; shown: Line[][] } {
  if (card.kind === "recall" || card.kind === "choice") {
    const question: Question =
      card.kind === "recall" ? { kind: card.kind, ref, card } : { kind: card.kind, ref, card, options: card.options };
    const { listing, reason, rest } = reveal(question, undefined, width);
    return { rule: [], shown: [stack(listing, reason, rest)] };
  }
  const shown = card.variants.map((variant, index) => {
    const mark = variantIdOf(card, index) === flaggedVariant ? " (flagged)" : "";
    const heading = `Variant ${index + 1}${mark} ${describeOutcome(variant.outcome, variant.language)}`;
    return [
      ...sentence(heading, width, "accent", "bold"),
      ...programListing(askVariant(ref, card, index), width, blameOf(variant.outcome)).lines,
      ...stack(reasonLines(variant, width), furtherLines(variant, width)),
    ];
  });
  return { rule: ruleLines(askVariant(ref, card, 0), width), shown };
}

/** A whole card, with every variant and its answer. */
export function cardLines(listed: Listed, width: number, flaggedVariant?: string): Line[] {
  const { rule, shown } = blocksOf(listed, width, flaggedVariant);
  return stack(rule, ...shown);
}

/** The same for where only the start is seen, so a program comes first: the flagged one, if there is one. */
export function previewLines(listed: Listed, width: number, flaggedVariant?: string): Line[] {
  const { rule, shown } = blocksOf(listed, width, flaggedVariant);
  const flagged = listed.card.variants.findIndex((_, index) => variantIdOf(listed.card, index) === flaggedVariant);
  const first = shown.splice(Math.max(0, flagged), 1);
  return stack(...first, rule, ...shown);
}
