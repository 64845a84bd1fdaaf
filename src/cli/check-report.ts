import { describeOutcome } from "../deck/outcome.ts";
import type { Change, DeckCheck } from "../generate/check.ts";
import { count } from "../text/count.ts";

function placeOf({ card, variant, languageVersion, source }: Change): string {
  return `  ${card}, variant ${variant + 1} under ${languageVersion} (${source.file}:${source.line})`;
}

function foundIn({ now }: Change): string {
  return now.type === "no-outcome" ? now.detail : describeOutcome(now);
}

function changeLine(change: Change): string {
  const { was, now } = change;
  const printedFirst = was.type === "panics" && now.type === "panics" ? ` after ${JSON.stringify(now.output)}` : "";
  return `${placeOf(change)}\n    the deck says it ${describeOutcome(was)}, but it ${foundIn(change)}${printedFirst}`;
}

function unjudgedLines(unjudged: Change[]): string[] {
  if (unjudged.length === 0) return [];
  return [
    `${count(unjudged.length, "answer was", "answers were")} not checked. That takes bubblewrap, or --trust:`,
    ...unjudged.map((each) => `${placeOf(each)}\n    it ${foundIn(each)}`),
  ];
}

export function checkReport({ deck, programs, changes, unjudged }: DeckCheck): string {
  const which = unjudged.length > 0 ? "answer that WebAssembly can judge" : "answer";
  const lines =
    changes.length === 0
      ? [`${deck}: every ${which} holds (${count(programs, "program")}).`]
      : [
          `${deck}: ${count(changes.length, "answer has", "answers have")} changed (${count(programs, "program")}).`,
          ...changes.map(changeLine),
          "Read each card's explanation against its new answer, then run `doesit generate` again.",
        ];
  return [...lines, ...unjudgedLines(unjudged)].join("\n");
}

export function freshnessWarning({ path, documents }: DeckCheck): string | undefined {
  if (documents === "stale") return `${path}: this deck is stale: its documents have changed. Generate it again.`;
  if (documents === "missing") return `${path}: this deck's documents are not where they were. Generate it again.`;
  return undefined;
}
