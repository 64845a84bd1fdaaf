import { expect, test } from "vitest";
import { isCorrect } from "../../src/study/grade.ts";
import { seededRandom } from "../../src/study/mix.ts";
import { ask, askVariant, twinsOf } from "../../src/study/question.ts";
import { cardsOfKind, cardThat, refTo } from "../support/decks.ts";

const asked = (card) => askVariant(refTo(card), card, 0);

test("any line that the compiler blames counts, and no other", () => {
  const card = structuredClone(cardThat("compiles", "compile-error"));
  const { outcome } = card.variants[0];
  outcome.labels = undefined;
  outcome.errors = [outcome, { ...outcome, line: outcome.line + 2 }];
  const right = (line) => isCorrect(asked(card), { type: "compile-error", line });
  expect([0, 1, 2].map((offset) => right(outcome.line + offset))).toEqual([true, false, true]);
  expect(right(undefined)).toBe(false);
  expect(isCorrect(asked(card), { type: "compiles" })).toBe(false);
});

test("the other sides of a conflict count, but not the lines that only give its setting", () => {
  const card = structuredClone(cardThat("compiles", "compile-error"));
  const sides = [
    "value moved here",
    "`scores` moved due to this method call",
    "value partially moved here",
    "first mutable borrow occurs here",
    "`total` is borrowed here",
    "immutable borrow later used here",
    "`event` dropped here while still borrowed",
    "other definition for `area`",
    "closure is `FnOnce` because it moves the variable `name` out of its environment",
    "expected `i32` because of this",
    "first assignment to `total`",
    "recursive without indirection",
    "recursive call here",
    "type must be known at this point",
    "'id' was also declared here.",
  ];
  const settings = [
    "move occurs because `stock` has type `Vec<i32>`, which does not implement the `Copy` trait",
    "binding `event` declared here",
    "inside of this loop",
    "arguments to this function are incorrect",
    "doesn't satisfy `Socket: Clone`",
  ];
  const labels = [...sides, ...settings].map((message, index) => ({ line: index + 2, message }));
  card.variants[0].outcome = { type: "compile-error", line: 1, message: "E0382", labels };
  const counted = labels.filter(({ line }) => isCorrect(asked(card), { type: "compile-error", line }));
  expect(counted.map(({ message }) => message)).toEqual(sides);
});

test("in the built-in decks, saying no and picking a line at random does worse than always saying yes", () => {
  const questions = cardsOfKind("compiles")
    .filter(({ variants }) => variants.some(({ outcome }) => outcome.labels))
    .flatMap((card) => card.variants.map((_, index) => askVariant(refTo(card), card, index)));
  const luck = (question) => {
    const lines = question.variant.code.split("\n").flatMap((text, index) => (/\w/.test(text) ? index + 1 : []));
    return lines.filter((line) => isCorrect(question, { type: "compile-error", line })).length / lines.length;
  };
  const guessed = questions.reduce((sum, question) => sum + luck(question), 0);
  const yes = questions.filter((question) => isCorrect(question, { type: "compiles" })).length;
  expect(guessed).toBeLessThan(yes / 2);
});

function throwing(language, ...outcomes) {
  const card = cardThat("prints", "panics");
  return asked({ ...card, variants: outcomes.map((outcome) => ({ ...card.variants[0], language, outcome })) });
}
const thrown = (errorType) => ({ type: "panics", output: "", message: "", errorType });
const naming = (question, errorType) => isCorrect(question, { type: "panics", errorType });

test("an error's type has to be named, in any case and with or without its module", () => {
  const question = throwing("python", thrown("json.decoder.JSONDecodeError"));
  const named = ["jsondecodeerror", "json.JSONDecodeError", "ValueError", "", undefined];
  expect(named.map((type) => naming(question, type))).toEqual([true, true, false, false, false]);
  expect(naming(throwing("javascript", thrown(undefined)), "string")).toBe(true);
});

test("a syntax error may be named SyntaxError, unless a twin throws one as it runs", () => {
  const refused = { type: "compile-error", line: 1, message: "" };
  expect(naming(throwing("javascript", refused), "SyntaxError")).toBe(true);
  expect(naming(throwing("javascript", refused), "TypeError")).toBe(false);
  expect(naming(throwing("typescript", refused), "SyntaxError")).toBe(false);
  expect(naming(throwing("javascript", refused, thrown("SyntaxError")), "SyntaxError")).toBe(false);
  expect(isCorrect(throwing("javascript", thrown("SyntaxError")), { type: "compile-error" })).toBe(false);
});

test("programs that throw different types are twins", () => {
  const question = throwing("javascript", thrown("TypeError"), thrown("TypeError"), thrown("RangeError"));
  expect(twinsOf(question).map(({ variantIndex }) => variantIndex)).toEqual([2]);
});

test("a prints card takes exactly one of its kinds of answer", () => {
  for (const type of ["prints", "panics", "compile-error"]) {
    const question = asked(cardThat("prints", type));
    const output = question.variant.outcome.output ?? "";
    const answers = ["prints", "panics", "compile-error", "unknown"].map((kind) => ({ type: kind, output }));
    expect(answers.filter((answer) => isCorrect(question, answer)).map((answer) => answer.type)).toEqual([type]);
  }
});

test("the right option turns up in every position", () => {
  const [card] = cardsOfKind("choice");
  const random = seededRandom("options");
  const places = Array.from({ length: 60 }, () => ask(refTo(card), random).options.findIndex(({ correct }) => correct));
  expect(new Set(places).size).toBe(card.options.length);
});

test("twins have another answer", () => {
  for (const question of cardsOfKind("compiles").map(asked)) {
    expect(new Set(twinsOf(question).map(({ variant }) => variant.outcome.type))).toEqual(
      new Set([question.variant.outcome.type === "compiles" ? "compile-error" : "compiles"]),
    );
  }
});
