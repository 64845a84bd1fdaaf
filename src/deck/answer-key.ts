import { digest } from "../system/digest.ts";
import { answerOf } from "./outcome.ts";
import type { Card } from "./schema.ts";

/** A short mark of a card's answers: for each variant, a digest of the question, then one of the answer. */
export function answerKeyOf(card: Card): string {
  const mark = (question: string, answer: string): string => digest(question, 4) + digest(answer, 4);
  switch (card.kind) {
    case "choice":
      return mark("", card.options.find(({ correct }) => correct)?.text ?? "");
    case "recall":
      return mark("", card.back);
    default:
      return card.variants.map(({ code, outcome }) => mark(code, answerOf(outcome))).join("");
  }
}

function marksOf(key: string): [question: string, answer: string][] {
  return (key.match(/.{8}/g) ?? []).map((mark) => [mark.slice(0, 4), mark.slice(4)]);
}

/**
 * The index of a variant that makes something once learned wrong: it has another answer, or replaced one that did.
 * Adding, removing or reordering variants is no change, and nor is an edit that leaves the answer as it was.
 */
export function changedVariant(learnedKey: string | undefined, currentKey: string): number | undefined {
  if (learnedKey === undefined || learnedKey === currentKey) return undefined;
  const [learned, current] = [marksOf(learnedKey), marksOf(currentKey)];
  const only = (these: typeof learned, those: typeof learned): typeof learned =>
    these.filter((mark) => !those.some((other) => other.join() === mark.join()));
  const added = only(current, learned);
  const lost = only(learned, current).filter(([question, answer]) => {
    const successor = added.findIndex((mark) => mark[1] === answer);
    if (successor < 0 || added.some((mark) => mark[0] === question)) return true;
    added.splice(successor, 1);
    return false;
  });
  const changed = added.find(([question]) => lost.some((mark) => mark[0] === question)) ?? added[0];
  return lost.length > 0 && changed ? current.indexOf(changed) : undefined;
}
