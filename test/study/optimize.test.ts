import { join } from "node:path";
import { expect, test } from "vitest";
import { examplesFrom } from "../../src/study/optimize.ts";
import { DAY } from "../../src/system/days.ts";
import { doesit, scratch } from "../support/command.ts";

const history = (card, rating, days) => days.map((day) => ({ deck: "d", card, rating, at: day * DAY, shift: 0 }));

test("examples come in the order of the reviews that they predict, whatever the order of the cards", () => {
  const histories = [history("a", 1, [0, 2, 9]), history("b", 2, [1, 1, 5]), history("c", 3, [0, 1, 5])];
  const lastSteps = (given) => examplesFrom(given).map((steps) => steps.at(-1).join(" after "));
  expect(lastSteps(histories)).toEqual(["3 after 1", "1 after 2", "2 after 4", "3 after 4", "1 after 7"]);
  expect(examplesFrom(histories.toReversed())).toEqual(examplesFrom(histories));
});

test("many reviews of only 20 cards are too little history, in plain words", () => {
  const home = scratch();
  expect(doesit(["import", join(import.meta.dirname, "../fixtures/optimize-20-cards.csv")], { home }).status).toBe(0);
  expect(doesit(["optimize"], { home })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Too little history: .* 20 cards.*Nothing was changed/),
    stderr: "",
  });
  expect(doesit(["optimize", "--json"], { home }).json()).toMatchObject({
    kept: false,
    cards: 20,
    reason: "too-few-cards",
  });
});
