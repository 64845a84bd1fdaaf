import { describeOutcome } from "../deck/outcome.ts";
import { writtenAt } from "../deck/source.ts";
import type { Change, DeckCheck } from "../generate/check.ts";
import { groupBy } from "../system/group.ts";
import { count } from "../text/count.ts";

function placeOf({ card, variant, languageVersion, source }: Change): string {
  const { file, line } = writtenAt(source);
  return `  ${card}, variant ${variant + 1} under ${languageVersion} (${file}:${line})`;
}

function foundIn({ now, judgedUnder, language }: Change): string {
  const under = judgedUnder ? ` under ${judgedUnder}` : "";
  return (now.type === "no-outcome" ? now.detail : describeOutcome(now, language)) + under;
}

function changeLine(change: Change): string {
  const { was, now, language } = change;
  const printedFirst = was.type === "panics" && now.type === "panics" ? ` after ${JSON.stringify(now.output)}` : "";
  return `${placeOf(change)}\n    the deck says it ${describeOutcome(was, language)}, but it ${foundIn(change)}${printedFirst}`;
}

function unjudgedLines(unjudged: Change[]): string[] {
  const byRemedy = groupBy(unjudged, ({ judgedUnder }) =>
    judgedUnder ? "their own version" : "bubblewrap, or --trust",
  );
  return [...byRemedy].flatMap(([remedy, changes]) => [
    `${count(changes.length, "answer was", "answers were")} not checked. That takes ${remedy}:`,
    ...changes.map((each) => `${placeOf(each)}\n    it ${foundIn(each)}`),
  ]);
}

export function checkReport({ deck, programs, changes, unjudged, unchecked }: DeckCheck): string {
  if (unchecked) return `${deck}: not checked (${count(programs, "program")}).\n  ${unchecked}`;
  const judgeable = unjudged.some(({ judgedUnder }) => judgedUnder) ? "can be judged here" : "WebAssembly can judge";
  const which = unjudged.length > 0 ? `answer that ${judgeable}` : "answer";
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

export function freshnessWarning({ path, documents, staleDeclarations }: DeckCheck): string | undefined {
  if (documents === "stale") return `${path}: this deck is stale: its documents have changed. Generate it again.`;
  if (documents === "missing") return `${path}: this deck's documents are not where they were. Generate it again.`;
  if (!staleDeclarations) return undefined;
  return `${path}: this deck is stale: signatures or doc comments of its project have changed. Generate it again.`;
}
