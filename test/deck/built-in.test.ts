import { describe, expect, test } from "vitest";
import { answerOf } from "../../src/deck/outcome.ts";
import { deckSchema } from "../../src/deck/schema.ts";
import { BUILT_IN, builtIn } from "../support/decks.ts";

const share = (items, passes) => items.filter(passes).length / items.length;
const compiles = ({ outcome }) => outcome.type === "compiles";
const decks = BUILT_IN.map(builtIn);
const all = decks.flatMap(({ cards }) => cards);

test("there are at least 190 cards and 540 distinct programs, and each main kind is 30% of the cards", () => {
  expect(all.length).toBeGreaterThanOrEqual(190);
  expect(new Set(all.flatMap(({ variants }) => variants.map(({ code }) => code))).size).toBeGreaterThanOrEqual(540);
  for (const kind of ["compiles", "prints"])
    expect(share(all, (card) => card.kind === kind)).toBeGreaterThanOrEqual(0.3);
});

test("neither position nor length predicts whether a variant compiles", () => {
  const cards = all.filter(({ kind }) => kind === "compiles").map(({ variants }) => variants);
  const byLength = (variants) => variants.toSorted((a, b) => a.code.length - b.code.length);
  const sorted = byLength(cards.flat());
  const groups = [
    ...[0, 1, 2, -1].map((position) => cards.map((variants) => variants.at(position))),
    ...[0, -1].map((rank) => cards.map((variants) => byLength(variants).at(rank))),
    sorted.slice(0, sorted.length / 2),
    sorted.slice(sorted.length / 2),
  ];
  for (const group of groups) expect(Math.abs(share(group, compiles) - 0.5)).toBeLessThanOrEqual(0.1);
});

describe.each(decks)("the $name deck", (deck) => {
  const { cards } = deck;
  const failing = (passes) => cards.filter((card) => !passes(card)).map(({ id }) => id);
  const failingVariants = (passes) => failing(({ variants }) => variants.every(passes));

  test("is valid, balanced and mostly programs", () => {
    expect(deckSchema.parse(deck)).toEqual(deck);
    const variants = cards.filter(({ kind }) => kind === "compiles").flatMap((card) => card.variants);
    expect(Math.abs(share(variants, compiles) - 0.5)).toBeLessThanOrEqual(0.1);
    expect(share(cards, ({ kind }) => kind === "choice")).toBeLessThanOrEqual(0.1);
  });

  test("gives each card a level, a tag, a link and a short explanation", () => {
    expect(failing(({ level, tags, link }) => level && tags.length > 0 && link?.startsWith("https://"))).toEqual([]);
    expect(failing(({ explanation }) => explanation && explanation.split(/\s+/).length < 80)).toEqual([]);
  });

  test("gives each code card three variants or more, whose answers differ", () => {
    const differ = (variants) => new Set(variants.map(({ outcome }) => answerOf(outcome))).size > 1;
    expect(failing(({ kind, variants }) => kind === "choice" || (variants.length >= 3 && differ(variants)))).toEqual(
      [],
    );
  });

  test("keeps programs small, with a reason, a short output and at most one error", () => {
    const lines = (code) => code.replaceAll("\t", "    ").trimEnd().split("\n");
    expect(
      failingVariants(({ code }) => lines(code).length <= 30 && lines(code).every(({ length }) => length <= 72)),
    ).toEqual([]);
    expect(
      failingVariants(({ why, outcome }) => why && !outcome.errors && (outcome.output ?? "").length <= 60),
    ).toEqual([]);
  });
});
