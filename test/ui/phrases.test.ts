import { expect, test } from "vitest";
import { isCorrect } from "../../src/study/grade.ts";
import { askVariant } from "../../src/study/question.ts";
import { answerNaming, answerTyped } from "../../src/ui/content/phrases.ts";
import { cardsOfKind, cardThat, refTo } from "../support/decks.ts";

const BASE = cardThat("prints", "prints");
const throws = (errorType) => ({ type: "panics", output: "", message: "", errorType });
const prints = (output) => ({ type: "prints", output });

function asked(language, ...outcomes) {
  const card = { ...BASE, variants: outcomes.map((outcome) => ({ language, code: "", outcome })) };
  return askVariant(refTo(card), card, 0);
}

const passes = (question, line) => isCorrect(question, answerTyped(question, line));

test.each([
  ["javascript", "TypeError", "TypeError"],
  ["javascript", "TypeError", "throws a type error"],
  ["javascript", "TypeError", "Uncaught TypeError: a.b is not a function"],
  ["python", "KeyError", "keyerror"],
  ["python", "KeyError", "raises KeyError('a')"],
  ["python", "KeyError", "It raises a KeyError."],
  ["python", "StopIteration", "StopIteration"],
  ["python", "CancelledError", "asyncio.CancelledError"],
])("in %s, a %s may be typed as %j, as the answer or as its type", (language, type, line) => {
  const question = asked(language, throws(type), prints("1"));
  expect([passes(question, line), isCorrect(question, answerNaming(line))]).toEqual([true, true]);
  const other = asked(language, throws("RangeError"), throws(type));
  expect([passes(other, line), isCorrect(other, answerNaming(line))]).toEqual([false, false]);
});

test("a panic may come with its message", () => {
  expect(passes(asked("go", throws(), prints("1")), "panic: index out of range")).toBe(true);
});

test("in TypeScript, a bare 'type error' could be the compiler's, so it is not taken for a TypeError", () => {
  expect(passes(asked("typescript", throws("TypeError"), prints("1")), "type error")).toBe(false);
});

test.each([
  ["python", throws("KeyError"), "KeyError", "raises KeyError"],
  ["go", throws(), "panic", "it panics"],
  ["go", prints(""), "nothing", "no output"],
])("in %s, what a twin prints is an output and no other answer: %j, %j", (language, outcome, word, phrase) => {
  expect(passes(asked(language, prints(word), outcome), word)).toBe(true);
  expect([word, phrase].map((line) => passes(asked(language, outcome, prints(word)), line))).toEqual([false, true]);
});

test("where a card prints the names of errors, a bare name is an output", () => {
  expect(passes(asked("python", throws("KeyError"), prints("caught ValueError")), "KeyError")).toBe(false);
});

test("on every built-in card, an error's bare type is right for no variant that ends otherwise", () => {
  const faults = cardsOfKind("prints").flatMap((card) =>
    card.variants
      .flatMap(({ outcome }) => outcome.errorType ?? [])
      .flatMap((type) =>
        card.variants.flatMap(({ outcome }, index) =>
          outcome.errorType !== type && passes(askVariant(refTo(card), card, index), type) ? card.id : [],
        ),
      ),
  );
  expect(faults).toEqual([]);
});
