import { expect, test } from "vitest";
import { answerChanged, answerKeyOf } from "../../src/deck/answer-key.ts";
import { cardsOfKind } from "../support/decks.ts";

const card = cardsOfKind("compiles").find(({ variants: [a, b] }) => a.outcome.type !== b.outcome.type);
const [a, b, c] = card.variants;

test.each([
  ["reordering variants", [b, a], false],
  ["adding a variant", [a, b, c], false],
  ["removing a variant", [a], false],
  ["an edit that leaves the answer alone", [{ ...a, code: `${a.code}\n` }, b], false],
  ["another outcome for the same program", [{ ...a, outcome: b.outcome }, b], true],
  [
    "two programs swapping outcomes",
    [
      { ...a, outcome: b.outcome },
      { ...b, outcome: a.outcome },
    ],
    true,
  ],
  ["an edit that turns the answer round", [{ ...b, code: `${b.code}\n` }, b], true],
])("whether a card comes back early is right after %s", (_, variants, changed) => {
  expect(answerChanged(answerKeyOf({ ...card, variants: [a, b] }), answerKeyOf({ ...card, variants }))).toBe(changed);
});
