import { describe, expect, test } from "vitest";
import { answerOf } from "../../src/deck/outcome.ts";
import { deckSchema } from "../../src/deck/schema.ts";
import { BUILT_IN, builtIn } from "../support/decks.ts";
import { lineGuesses, outputGuesses, verdictGuesses } from "./standards/guesses.ts";
import { codeCardsOf } from "./standards/programs.ts";
import RELEASED_IDS from "./standards/released-ids.json" with { type: "json" };

const BEST_GUESS = 0.55;
/** With fewer programs than this, one lucky answer is worth more than the five points that a guess is allowed. */
const FEWEST_TRIALS = 20;

const share = (items, passes) => items.filter(passes).length / Math.max(items.length, 1);
const idsOf = (items) => [...new Set(items.map(({ id }) => id))].join(" ");
const decks = BUILT_IN.map(builtIn);
const all = decks.flatMap(({ cards }) => cards);

test("there are at least 640 cards and 2,700 distinct programs, and each main kind is 30% of the cards", () => {
  expect(all.length).toBeGreaterThanOrEqual(640);
  expect(new Set(all.flatMap(({ variants }) => variants.map(({ code }) => code))).size).toBeGreaterThanOrEqual(2700);
  for (const kind of ["compiles", "prints"])
    expect(share(all, (card) => card.kind === kind)).toBeGreaterThanOrEqual(0.3);
});

test.each(Object.entries(RELEASED_IDS))("every released card of %s is still in that deck", (name, ids) => {
  const present = new Set(builtIn(name).cards.map(({ id }) => id));
  expect(ids.filter((id) => !present.has(id))).toEqual([]);
});

describe.each(decks)("the $name deck", (deck) => {
  const { cards } = deck;
  const failing = (passes) => cards.filter((card) => !passes(card)).map(({ id }) => id);
  const failingVariants = (passes) => failing(({ variants }) => variants.every(passes));
  let parsed: ReturnType<typeof codeCardsOf> | undefined;
  const codeCards = () => {
    parsed ??= codeCardsOf(deck);
    return parsed;
  };

  test("is valid and mostly programs", () => {
    expect(deckSchema.parse(deck)).toEqual(deck);
    expect(share(cards, ({ variants }) => variants.length === 0)).toBeLessThanOrEqual(0.1);
  });

  test("gives each card a level, a tag, a link and a short explanation", () => {
    expect(failing(({ level, tags, link }) => level && tags.length > 0 && link?.startsWith("https://"))).toEqual([]);
    expect(failing(({ explanation }) => explanation && explanation.split(/\s+/).length < 80)).toEqual([]);
  });

  test("gives each code card four variants or more, whose answers differ", () => {
    const differ = (variants) => new Set(variants.map(({ outcome }) => answerOf(outcome))).size > 1;
    expect(failing(({ variants }) => variants.length === 0 || (variants.length >= 4 && differ(variants)))).toEqual([]);
  });

  test("gives each compiles card two variants or more of each answer", () => {
    const twice = (variants, type) => variants.filter(({ outcome }) => outcome.type === type).length >= 2;
    const both = (variants) => twice(variants, "compiles") && twice(variants, "compile-error");
    expect(failing(({ kind, variants }) => kind !== "compiles" || both(variants))).toEqual([]);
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

  test("blames one of the last two statements of main in under half of its failures", async () => {
    const blames = (await codeCards()).flatMap(({ id, programs }) =>
      programs.flatMap(({ blame }) => (blame ? [{ id, ...blame }] : [])),
    );
    const late = blames.filter((blame) => blame.late);
    const found = `${late.length} of ${blames.length} failures, in: ${idsOf(late)}`;
    expect(late.length / Math.max(blames.length, 1), found).toBeLessThan(0.5);
  });

  test("blames the same line every time in under half of the cards that fail more than once", async () => {
    const repeated = (await codeCards())
      .map(({ id, programs }) => ({ id, blames: programs.flatMap(({ blame }) => blame ?? []) }))
      .filter(({ blames }) => blames.length > 1);
    const fixed = repeated.filter(({ blames }) =>
      ["line", "name"].some((key) => blames.every((blame) => blame[key] === blames[0][key])),
    );
    const found = `${fixed.length} of ${repeated.length} cards: ${idsOf(fixed)}`;
    expect(fixed.length / Math.max(repeated.length, 1), found).toBeLessThan(0.5);
  });

  test("lets no guess that ignores the rule score over 55%", async () => {
    const code = await codeCards();
    const ofKind = (wanted) => code.filter(({ kind }) => kind === wanted);
    const winners = [...verdictGuesses(ofKind("compiles")), ...outputGuesses(ofKind("prints")), ...lineGuesses(code)]
      .filter(({ trials, score }) => trials >= FEWEST_TRIALS && score > BEST_GUESS)
      .map(({ name, score, trials, gainsOn }) => {
        return `${name}: ${(score * 100).toFixed(1)}% of ${trials}, gaining on: ${gainsOn.join(" ")}`;
      });
    expect(winners).toEqual([]);
  });
});
