import { expect, test } from "vitest";
import { DEFAULT_SETTINGS } from "../../src/progress/settings.ts";
import { dailyDecks, newcomerDecks } from "../../src/study/picked.ts";

const BUILT_IN = ["go", "go-interview", "rust", "python", "zig"].map((name) => ({ name, place: "built-in" }));
const plan = (by) => ({ decks: ["python"], from: 90, by });

test.each([
  ["a newcomer", {}, [], "go go-interview rust", "python zig"],
  ["someone who studied without picking", {}, ["go"], "go go-interview rust", "python zig"],
  ["someone who paused a deck", { paused: ["rust"] }, ["go"], "go go-interview", "python zig"],
  ["someone who paused none", { paused: [] }, ["go", "python"], "go go-interview rust", "python zig"],
  ["someone who came for a later deck", {}, ["python"], "python", "zig"],
  [
    "someone who took one and left one",
    { paused: ["rust", "zig"], joined: ["python"] },
    [],
    "go go-interview python",
    "",
  ],
  ["a newcomer with a plan", { plan: plan(110) }, [], "python", "zig"],
  ["a plan for a paused deck", { paused: ["rust", "python"], plan: plan(110) }, [], "go go-interview python", "zig"],
  ["a plan that has ended", { paused: ["rust", "python"], plan: plan(95) }, ["python"], "go go-interview", "zig"],
])("the daily decks, and those announced as new, for %s", (_, settings, studied, daily, announced) => {
  const learner = { settings: { ...DEFAULT_SETTINGS, ...settings }, hasStudied: (deck) => studied.includes(deck) };
  const names = (pick) =>
    pick(BUILT_IN, learner, 100)
      .map(({ name }) => name)
      .join(" ");
  expect([names(dailyDecks), names(newcomerDecks)]).toEqual([daily, announced]);
});
