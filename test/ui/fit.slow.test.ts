import { describe, expect, test } from "vitest";
import { askVariant } from "../../src/study/question.ts";
import { firstParagraphOf } from "../../src/text/prose.ts";
import { headerOf } from "../../src/ui/content/code.ts";
import { revealPage } from "../../src/ui/content/reveal-page.ts";
import { textOf, widthOf } from "../../src/ui/layout/line.ts";
import { Scroller } from "../../src/ui/layout/scroller.ts";
import { BUILT_IN, builtIn, cardThat, refTo } from "../support/decks.ts";

const QUESTIONS = BUILT_IN.flatMap((name) =>
  builtIn(name).cards.flatMap((card) => card.variants.map((_, index) => askVariant(refTo(card, name), card, index))),
);

/** A wrong answer of the kind that takes the most room. */
function wrongAnswer({ kind, variant: { outcome } }) {
  if (kind === "compiles") return { type: "compile-error", line: 99 };
  return { type: "prints", output: `${outcome.output ?? ""} 0`.replaceAll("\n", " ") };
}

/** The rows of a review's reveal, and then those after each press of Space, on a terminal of this size. */
function screensOf(question, columns, rows) {
  const height = rows - 3;
  const page = revealPage(question, wrongAnswer(question), columns - 2, height, { panel: [[]] });
  const { pinned = [], body, panel, focus } = page;
  const scroller = new Scroller();
  return () => {
    const { from, to } = scroller.window(body.length, height - pinned.length - panel.length, focus);
    scroller.turn();
    return [...pinned, ...body.slice(from, to), ...panel];
  };
}

const letters = (text) => text.replace(/[^\p{L}\p{N}]/gu, "");

function showsWholeProgram(lines, { code }) {
  const numbered = new Set(lines.map((line) => Number(/^.\s*(\d+) │/.exec(textOf(line))?.[1])));
  const hasHeader = textOf(lines[0]).includes("… │ package main");
  return code
    .split("\n")
    .every((line, index) => !line.trim() || numbered.has(index + 1) || (hasHeader && index < headerOf(code).lines));
}

function missingFrom(lines, texts) {
  const shown = letters(lines.map(textOf).join(""));
  return texts.filter((text) => text && !shown.includes(letters(text)));
}

function fits(question) {
  const { variant } = question;
  const { message, output, errors = [], labels = [] } = variant.outcome;
  const lines = screensOf(question, 80, 24)();
  const messages = [message, ...[...errors, ...labels].map((each) => each.message)];
  const texts = [...messages, output, firstParagraphOf(variant.why ?? "")[0], "Wrong"];
  return lines.length <= 21 && showsWholeProgram(lines, variant) && missingFrom(lines, texts).length === 0;
}

test("at 80x24, a wrong answer shows the whole program, the verdict and the reason for 95% of built-in variants", () => {
  const cut = QUESTIONS.filter((question) => !fits(question));
  const names = cut.map(({ ref, variantIndex }) => `${ref.deck}/${ref.id}/${variantIndex + 1}`);
  console.info(`${QUESTIONS.length - cut.length} of ${QUESTIONS.length} variants fit.`, ...names);
  expect(cut.length / QUESTIONS.length).toBeLessThanOrEqual(0.05);
}, 300_000);

describe("with a long explanation", () => {
  const base = cardThat("compiles", "compiles");
  const rule = Array.from({ length: 50 }, (_, index) => `Rule ${index} holds.`);
  const asked = (lines) => {
    const code = Array.from({ length: lines }, (_, index) => `step(${index})\n`).join("");
    const card = { ...base, variants: [{ ...base.variants[0], code, why: `The reason.\n\n${rule.join("\n")}` }] };
    return askVariant(refTo(card), card, 0);
  };

  test.each([
    [80, 24, 10],
    [120, 40, 30],
  ])("at %ix%i a program of %i lines stays in view while Space pages through it", (columns, rows, length) => {
    const question = asked(length);
    const screens = Array.from({ length: 12 }, screensOf(question, columns, rows));
    expect(screens.filter((lines) => !showsWholeProgram(lines, question.variant))).toEqual([]);
    expect(missingFrom(screens[0], ["The reason."])).toEqual([]);
    expect(missingFrom(screens.flat(), [...rule, base.source.file])).toEqual([]);
    expect(Math.max(...screens.flat().map(widthOf))).toBeLessThanOrEqual(columns - 2);
  });

  test("a program taller than the screen gives way to the reason", () => {
    const lines = screensOf(asked(40), 80, 24)();
    expect(missingFrom(lines, ["step(39)", "The reason."])).toEqual([]);
  });
});
