import { expect, test } from "vitest";
import { answerKeyOf, changedVariant } from "../../src/deck/answer-key.ts";
import { cardsOfKind } from "../support/decks.ts";

const card = cardsOfKind("compiles").find(({ variants: [a, b] }) => a.outcome.type !== b.outcome.type);
const [a, b, c] = card.variants;

test.each([
  ["reordering variants", [b, a], undefined],
  ["a new outcome for the second program", [a, { ...b, outcome: a.outcome }], 1],
  ["adding a variant", [a, b, c], undefined],
  ["removing a variant", [a], undefined],
  ["an edit that leaves the answer alone", [{ ...a, code: `${a.code}\n` }, b], undefined],
  ["another outcome for the same program", [{ ...a, outcome: b.outcome }, b], 0],
  [
    "two programs swapping outcomes",
    [
      { ...a, outcome: b.outcome },
      { ...b, outcome: a.outcome },
    ],
    0,
  ],
  ["an edit that turns the answer round", [{ ...b, code: `${b.code}\n` }, b], 0],
])("the variant that brings a card back early, if any, is right after %s", (_, variants, changed) => {
  expect(changedVariant(answerKeyOf({ ...card, variants: [a, b] }), answerKeyOf({ ...card, variants }))).toBe(changed);
});
