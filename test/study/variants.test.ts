import { expect, test } from "vitest";
import { variantIdOf } from "../../src/deck/variant-id.ts";
import { Progress } from "../../src/progress/progress.ts";
import { seededRandom } from "../../src/study/mix.ts";
import { answerQuiz, drawQuestions, startQuiz, summonMisses } from "../../src/study/quiz.ts";
import { quizReportOf } from "../../src/study/reports/quiz.ts";
import { applyEvent } from "../../src/study/schedule.ts";
import { Sitting } from "../../src/study/sitting.ts";
import { cardLines } from "../../src/ui/content/card.ts";
import { scratch } from "../support/command.ts";
import { cardThat, refTo } from "../support/decks.ts";

const NOW = Date.parse("2026-01-01T12:00Z");
const base = cardThat("compiles", "compiles");
const [model] = base.variants;
const failing = { type: "compile-error", line: 1, message: "too new" };
const withVariants = (...changes) => ({ ...base, variants: changes.map((change) => ({ ...model, ...change })) });
const reversed = (card) => ({ ...card, variants: card.variants.toReversed() });
const twins = withVariants({ code: "one\n" }, { code: "two\n" });

function sit(home, card, seed) {
  const progress = new Progress(home, applyEvent);
  const sitting = new Sitting([refTo(card)], false, { progress, clock: () => NOW, random: seededRandom(seed) });
  return { progress, sitting, question: sitting.session.turn.question };
}

test.each([
  ["programs", twins],
  ["language versions", withVariants({ languageVersion: "1.22" }, { languageVersion: "1.21", outcome: failing })],
])("after variants that differ in their %s are reordered, the last one shown is not the next", (_, card) => {
  for (const seed of ["a", "b", "c", "d"]) {
    const home = scratch();
    const { progress, sitting, question } = sit(home, card, seed);
    sitting.act({ type: "answer", answer: { type: "unknown" } });
    progress.close();
    const { variantIndex } = question;
    expect(progress.pastReviews()).toMatchObject([
      { variant: variantIndex, variantId: variantIdOf(card, variantIndex) },
    ]);
    expect(sit(home, reversed(card), seed).question.variant).toEqual(card.variants[1 - variantIndex]);
  }
});

test("a flag stays with its program when the variants are reordered, and goes when it is cleared", () => {
  const home = scratch();
  const { progress, sitting, question } = sit(home, twins, "a");
  sitting.act({ type: "flag", note: "odd" });
  progress.close();
  const { deck, id } = question.ref;
  const { flaggedVariant } = new Progress(home, applyEvent).stateOf(deck, id);
  const card = reversed(twins);
  const lines = cardLines({ ref: refTo(card), card }, 80, flaggedVariant).map((line) =>
    line.map(({ text }) => text).join(""),
  );
  expect(lines.filter((line) => line.includes("flagged"))).toEqual([
    expect.stringContaining(`Variant ${2 - question.variantIndex} (flagged)`),
  ]);
  sitting.act({ type: "flag", note: null });
  expect(progress.stateOf(deck, id).flaggedVariant).toBeUndefined();
});

test("a quiz names the program that was missed by its id, beside its place", () => {
  const questions = drawQuestions([refTo(twins)], 1, "seed");
  const quiz = answerQuiz(startQuiz(questions, "seed", NOW), { type: "unknown" }, NOW);
  const [{ variantIndex }] = questions;
  const variantId = variantIdOf(reversed(twins), 1 - variantIndex);
  expect(quizReportOf(quiz).questions).toMatchObject([{ variant: variantIndex, variantId }]);
  expect(summonMisses(quiz, NOW)).toMatchObject([{ variantId }]);
});
