import { expect, test } from "vitest";
import { Progress } from "../../src/progress/progress.ts";
import { applyEvent } from "../../src/study/schedule.ts";
import { decksLeftOut, learnerDay } from "../../src/study/scope.ts";
import { statisticsFor } from "../../src/study/statistics.ts";
import { joiningAdvice } from "../../src/ui/content/wording.ts";
import { PickDecksScreen } from "../../src/ui/screens/pick-decks.ts";
import { scratch } from "../support/command.ts";

const deck = (name, place = "built-in") => ({
  name,
  place,
  cards: [{ deck: name, id: "a", kind: "prints", tags: ["generics"], level: 1, answerKey: "" }],
});
const DECKS = [deck("go"), deck("rust"), deck("python")];

function progressWith(settings) {
  const progress = new Progress(scratch(), applyEvent);
  for (const [name, value] of Object.entries(settings)) progress.set(name, value);
  return progress;
}

test.each([
  [{ paused: [] }, "`doesit config joined python`"],
  [{ paused: ["go"], joined: ["python"] }, "`doesit config paused none`"],
  [
    { paused: ["rust", "python"], joined: ["zig"] },
    "`doesit config paused rust` and `doesit config joined zig,python`",
  ],
  [{ paused: ["rust"], joined: ["python"] }, ""],
])("with %j, someone who studies go, python and a file is advised: %s", (settings, advice) => {
  const decks = [...DECKS, deck("draft", "file")];
  const studied = decks.filter(({ name }) => name !== "rust").flatMap(({ cards }) => cards);
  const progress = progressWith(settings);
  expect(joiningAdvice(decksLeftOut({ decks }, studied, progress, Date.now()), progress.settings)).toBe(advice);
});

test.each([
  [{ paused: ["rust"] }, 2],
  [{ paused: ["go", "rust"], joined: ["python"] }, 1],
])("with %j, the statistics count %i decks", (settings, decks) => {
  const progress = progressWith(settings);
  expect(statisticsFor(DECKS, false, progress, learnerDay(progress, Date.now())).cards.total).toBe(decks);
});

test.each([
  ["enter", ["rust", "python"]],
  ["down down enter", ["go", "rust"]],
  ["down space down enter", ["python"]],
])("on the first run, %s leaves out %j", (keys, paused) => {
  const progress = progressWith({});
  const screen = new PickDecksScreen({ progress }, DECKS, () => {});
  for (const key of keys.split(" ")) {
    screen
      .bindings()
      .find((binding) => binding.keys.includes(key))
      .run(key);
  }
  expect(progress.settings.paused).toEqual(paused);
});
