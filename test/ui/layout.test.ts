import fc from "fast-check";
import stringWidth from "string-width";
import { expect, test } from "vitest";
import { askVariant } from "../../src/study/question.ts";
import { canFold, listingOf } from "../../src/ui/content/code.ts";
import { outputLines } from "../../src/ui/content/output.ts";
import { questionListing } from "../../src/ui/content/question.ts";
import { span, textOf, textWidth, wrapLine } from "../../src/ui/layout/line.ts";
import { cardThat, refTo } from "../support/decks.ts";

test("wrapping keeps every character and never passes the width", () => {
  const text = fc.string({ unit: fc.constantFrom(..."ab  世界é─", "👍🏽", "e\u0301"), size: "medium" });
  const property = fc.property(fc.array(text), fc.integer({ min: 2, max: 40 }), (parts, width) => {
    const lines = wrapLine(
      parts.map((part) => span(part)),
      width,
    ).map(textOf);
    expect(lines.join("").replaceAll(" ", "")).toBe(parts.join("").replaceAll(" ", ""));
    expect(Math.max(...lines.map((line) => stringWidth(line)))).toBeLessThanOrEqual(width);
  });
  fc.assert(property, { seed: 5, numRuns: 50 });
});

test("the shortcut for narrow characters agrees with the library", () => {
  const characters = Array.from({ length: 0x2800 - 32 }, (_, index) => String.fromCodePoint(32 + index));
  expect(characters.filter((character) => textWidth(character) !== stringWidth(character))).toEqual([]);
});

test("tabs line up after wide characters", () => {
  const { lines } = listingOf('"世界"\tx\n"abcd"\tx\n\t\tx\n', { language: "go", width: 80 });
  expect(new Set(lines.map((line) => stringWidth(textOf(line)))).size).toBe(1);
});

test("a question looks the same whatever its outcome", () => {
  const [passing, failing] = [cardThat("compiles", "compiles"), cardThat("compiles", "compile-error")];
  const swapped = { ...failing, variants: [{ ...failing.variants[0], outcome: passing.variants[0].outcome }] };
  const shown = (card) => questionListing(askVariant(refTo(card), card, 0), 78);
  expect(shown(swapped)).toEqual(shown(failing));
});

test("if any variant is blamed in its imports, none is folded", () => {
  const card = cardThat("compiles", "compile-error");
  const [variant] = card.variants;
  expect(canFold(card)).toBe(true);
  expect(canFold({ ...card, variants: [variant, { ...variant, outcome: { ...variant.outcome, line: 1 } }] })).toBe(
    false,
  );
});

test("the diff marks just the words that differ", () => {
  const lines = outputLines({ type: "prints", output: "[1 9 3]\nok\n" }, 78, { guess: "[1 2 3] ok" });
  const marked = lines.map((line) => line.filter(({ styles }) => styles.includes("inverse")).map(({ text }) => text));
  expect(marked).toEqual([["2"], ["9"], []]);
});
