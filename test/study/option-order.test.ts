import { expect, test } from "vitest";
import { seededRandom, shuffled } from "../../src/study/mix.ts";
import { ask } from "../../src/study/question.ts";
import { drawQuestions } from "../../src/study/quiz.ts";
import { cardsOfKind, refTo } from "../support/decks.ts";

const SEEDS = Array.from({ length: 60 }, (_, seed) => `${seed}`);
const textsOf = ({ options }) => options.map(({ text }) => text);
const cardWith = (texts) =>
  refTo({ ...cardsOfKind("choice", 1)[0], options: texts.map((text, index) => ({ text, correct: index === 0 })) });
const ordersOf = (texts) => new Set(SEEDS.map((seed) => textsOf(ask(cardWith(texts), seededRandom(seed))).join("|")));

test.each([
  "None of the above",
  "all of the above.",
  "Both of the above are true",
  "None of these",
  "None of the other answers",
  "All the previous options",
  "Neither",
  "Something not listed above",
])("%j stays last while the others are shuffled", (last) => {
  const orders = [...ordersOf(["A slice", "A map", "A func", last])];
  expect(orders).toHaveLength(6);
  expect(orders.filter((order) => !order.endsWith(`|${last}`))).toEqual([]);
});

test("it stays last in a quiz too", () => {
  const card = cardWith(["A slice", "A map", "A func", "None of the above"]);
  const places = SEEDS.map((seed) => textsOf(drawQuestions([card], 1, seed)[0]).indexOf("None of the above"));
  expect(new Set(places)).toEqual(new Set([3]));
});

test("no option crosses one that speaks of those above it", () => {
  expect(ordersOf(["x", "y", "Both of the above", "z"])).toEqual(
    new Set(["x|y|Both of the above|z", "y|x|Both of the above|z"]),
  );
});

test.each([
  "Both A and B",
  "A and C",
  "(a), (b) and (c)",
  "Options 1 and 3",
  "A and B are correct",
  "B only",
  "The first two",
  "Same as the previous answer",
])("with %j, every option keeps its place", (last) => {
  expect([...ordersOf(["x", "y", "z", last])]).toEqual([`x|y|z|${last}`]);
});

test.each([
  "`None`",
  "`a` and `b`",
  "Types A and B are identical",
  "It copies all of them",
  "Any value above zero",
  "The first two elements",
  "The statement a function defers",
])("%j is shuffled like any other, as a seed always has", (last) => {
  const texts = ["x", "y", "z", last];
  for (const seed of SEEDS) {
    expect(textsOf(ask(cardWith(texts), seededRandom(seed)))).toEqual(shuffled(texts, seededRandom(seed)));
  }
});
