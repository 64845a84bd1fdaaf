import { describeOutcome } from "../deck/outcome.ts";
import type { Change, DeckCheck } from "../generate/check.ts";
import { count } from "../text/count.ts";

function changeLine({ card, variant, languageVersion, source, was, now }: Change): string {
  const found = now.type === "no-outcome" ? now.detail : describeOutcome(now);
  const printedFirst = was.type === "panics" && now.type === "panics" ? ` after ${JSON.stringify(now.output)}` : "";
  return [
    `  ${card}, variant ${variant + 1} under ${languageVersion} (${source.file}:${source.line})`,
    `    the deck says it ${describeOutcome(was)}, but it ${found}${printedFirst}`,
  ].join("\n");
}

export function checkReport({ deck, programs, changes }: DeckCheck): string {
  if (changes.length === 0) return `${deck}: every answer holds (${count(programs, "program")}).`;
  return [
    `${deck}: ${count(changes.length, "answer has", "answers have")} changed (${count(programs, "program")}).`,
    ...changes.map(changeLine),
    "Read each card's explanation against its new answer, then run `doesit generate` again.",
  ].join("\n");
}

export function freshnessWarning({ path, documents }: DeckCheck): string | undefined {
  if (documents === "stale") return `${path}: this deck is stale: its documents have changed. Generate it again.`;
  if (documents === "missing") return `${path}: this deck's documents are not where they were. Generate it again.`;
  return undefined;
}
