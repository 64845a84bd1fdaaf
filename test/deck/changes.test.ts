import { expect, test } from "vitest";
import { deckLines, reportOf } from "../../src/cli/generate-report.ts";
import { changesBetween } from "../../src/deck/changes.ts";
import { sampleCards, sampleDeck } from "../exchange/samples.ts";

const [code, choice, recall] = sampleCards();

function report(previous, deck) {
  const sources = { documents: ["a.md"], skipped: [], guessedEncodings: [] };
  return reportOf(sources, { deck, leftOut: [], disagreements: [] }, { path: "a", installed: true, previous });
}

test("a card that only moved, or whose fields come in another order, has not changed", () => {
  const moved = {
    ...Object.fromEntries(Object.entries(code).reverse()),
    level: undefined,
    source: { file: "b.md", line: 9 },
  };
  expect(changesBetween(sampleDeck(), sampleDeck([recall, choice, moved]))).toEqual({
    added: 0,
    changed: 0,
    removed: 0,
    changedAnswers: 0,
  });
});

test("generate says what it added, changed and removed in a deck that it replaces", () => {
  const after = sampleDeck([
    { ...code, explanation: "Reworded." },
    { ...recall, back: "2" },
    { ...choice, id: "new" },
  ]);
  const replacing = report(sampleDeck(), after);
  expect(replacing).toMatchObject({ replaced: true, added: 1, changed: 2, removed: 1, changedAnswers: 1 });
  expect(deckLines(replacing)).toContain(
    "Replaced the earlier deck: 1 card added, 2 changed (1 with another answer), 1 removed.",
  );
});

test("a first deck replaces nothing, and nor does one with no cards", () => {
  expect(report(undefined, sampleDeck())).toMatchObject({ replaced: false, added: 3 });
  expect(deckLines(report(undefined, sampleDeck())).join("\n")).not.toContain("Replaced");
  expect(report(sampleDeck(), sampleDeck([]))).toMatchObject({ replaced: false, removed: 0 });
});
