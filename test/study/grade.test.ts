import fc from "fast-check";
import { expect, test } from "vitest";
import { isCorrect, sameOutput } from "../../src/study/grade.ts";
import { seededRandom } from "../../src/study/mix.ts";
import { ask, askVariant, twinsOf } from "../../src/study/question.ts";
import { cardsOfKind, cardThat, refTo } from "../support/decks.ts";

const asked = (card) => askVariant(refTo(card), card, 0);

test.each([
  ["1 2", "1\n2\n", true],
  ["  [ 1   2 ]", "[1 2]\n", true],
  ["a: 1,b", "a:1, b", true],
  ["\\x1b[0m", "\x1b[0m", true],
  ["1 23", "12 3", false],
  ["[123]", "[1 2 3]", false],
  ["True", "true", false],
])("typing %j for the output %j is right: %s", (typed, actual, right) => {
  expect(sameOutput(typed, actual)).toBe(right);
});

test("any whitespace may stand for any other", () => {
  const words = fc.array(fc.stringMatching(/^[!-~]{1,5}$/));
  const spaces = fc.stringMatching(/^[ \t\n]{1,3}$/);
  fc.assert(
    fc.property(words, spaces, spaces, (parts, a, b) => sameOutput(a + parts.join(a), parts.join(b) + b)),
    { seed: 1 },
  );
});

test("any line that the compiler blames counts, and no other", () => {
  const card = structuredClone(cardThat("compiles", "compile-error"));
  const { outcome } = card.variants[0];
  outcome.errors = [outcome, { ...outcome, line: outcome.line + 2 }];
  const right = (line) => isCorrect(asked(card), { type: "compile-error", line });
  expect([0, 1, 2].map((offset) => right(outcome.line + offset))).toEqual([true, false, true]);
  expect(right(undefined)).toBe(false);
  expect(isCorrect(asked(card), { type: "compiles" })).toBe(false);
});

test("a prints card takes exactly one of its kinds of answer", () => {
  for (const type of ["prints", "panics", "compile-error"]) {
    const question = asked(cardThat("prints", type));
    const output = question.variant.outcome.output ?? "";
    const answers = ["prints", "panics", "compile-error", "unknown"].map((kind) => ({ type: kind, output }));
    expect(answers.filter((answer) => isCorrect(question, answer)).map((answer) => answer.type)).toEqual([type]);
  }
});

test("the next variant is never the last one, and may be any other", () => {
  const card = cardsOfKind("prints").find(({ variants }) => variants.length === 4);
  const random = seededRandom("variants");
  const next = Array.from({ length: 60 }, () => ask(refTo(card), 1, random).variantIndex);
  expect([...new Set(next)].sort()).toEqual([0, 2, 3]);
});

test("the right option turns up in every position", () => {
  const [card] = cardsOfKind("choice");
  const random = seededRandom("options");
  const places = Array.from({ length: 60 }, () =>
    ask(refTo(card), undefined, random).options.findIndex(({ correct }) => correct),
  );
  expect(new Set(places).size).toBe(card.options.length);
});

test("twins have another answer", () => {
  for (const question of cardsOfKind("compiles").map(asked)) {
    expect(new Set(twinsOf(question).map(({ variant }) => variant.outcome.type))).toEqual(
      new Set([question.variant.outcome.type === "compiles" ? "compile-error" : "compiles"]),
    );
  }
});
