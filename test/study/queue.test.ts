import { expect, test } from "vitest";
import { withReview } from "../../src/progress/history.ts";
import { DEFAULT_SETTINGS } from "../../src/progress/settings.ts";
import { planDay, weakestFirst } from "../../src/study/queue.ts";
import { statisticsOf } from "../../src/study/statistics.ts";
import { recallCard, refTo } from "../support/decks.ts";

const DAY = 20_000;
const card = (id, fields) => refTo(recallCard(id, fields));
const ids = (cards) => cards.map(({ id }) => id);
const learned = (fields) => ({
  memory: {
    phase: "review",
    stability: 5,
    difficulty: 5,
    reps: 2,
    lapses: 0,
    firstDay: DAY - 99,
    lastDay: DAY - 5,
    dueDay: DAY,
    ...fields,
  },
});
const learner = (states, settings) => ({
  settings: { ...DEFAULT_SETTINGS, ...settings },
  stateOf: (_, id) => states[id] ?? {},
});
const plan = (states, settings, fresh = []) =>
  planDay([{ cards: [...Object.keys(states).map((id) => card(id)), ...fresh] }], learner(states, settings), DAY);

test("after a long break, what is most likely forgotten comes first, not what is most overdue", () => {
  const states = {
    sturdy: learned({ stability: 200, lastDay: DAY - 300, dueDay: DAY - 100 }),
    frail: learned({ stability: 1, lastDay: DAY - 60, dueDay: DAY - 59 }),
  };
  expect(ids(plan(states).due)).toEqual(["frail", "sturdy"]);
  expect(plan(states, { "reviews-per-day": 1 })).toMatchObject({
    due: [{ id: "frail" }],
    heldBack: 1,
    nextDay: DAY + 1,
  });
});

test("new cards come easiest first, with the areas mixed", () => {
  const cards = ["a1", "a3", "a1x", "b1", "b2"].map((id) => card(id, { tags: [id[0]], level: Number(id[1]) }));
  expect(ids(plan({}, {}, cards).fresh)).toEqual(["a1", "b1", "a1x", "b2", "a3"]);
});

test("what was done today counts against the limits, but a failed card always returns", () => {
  const states = {
    begun: learned({ phase: "learning", firstDay: DAY, lastDay: DAY }),
    done: learned({ lastDay: DAY, dueDay: DAY + 9 }),
    waiting: learned(),
  };
  const { due, fresh } = plan(states, { "new-per-day": 2, "reviews-per-day": 1 }, [card("x"), card("y")]);
  expect([ids(due), ids(fresh)]).toEqual([["begun"], ["x"]]);
});

test("buried and suspended cards wait, and the next day with work is known", () => {
  expect(plan({ off: { ...learned(), suspended: true }, later: learned({ dueDay: DAY + 3 }) })).toMatchObject({
    due: [],
    nextDay: DAY + 3,
  });
  expect(plan({ buried: { ...learned(), buriedUntil: DAY + 1 } })).toMatchObject({ due: [], nextDay: DAY + 1 });
  expect(ids(plan({ back: { ...learned(), buriedUntil: DAY } }).due)).toEqual(["back"]);
});

test("a card reviewed under a clock years ahead is not lost to the future", () => {
  expect(ids(plan({ lost: learned({ lastDay: DAY + 900, dueDay: DAY + 905 }) }).due)).toEqual(["lost"]);
  expect(plan({ flown: learned({ lastDay: DAY + 1, dueDay: DAY + 5 }) }).due).toEqual([]);
});

test("the weakest cards come before strong and unseen ones", () => {
  const states = { strong: learned({ stability: 50 }), weak: learned({ stability: 1 }), off: { suspended: true } };
  const cards = ["unseen", "strong", "off", "weak"].map((id) => card(id));
  expect(ids(weakestFirst(cards, learner(states), DAY))).toEqual(["weak", "strong", "unseen"]);
});

test("statistics count streaks, first tries of the day, the forecast and weak tags", () => {
  const history = (...reviews) =>
    reviews.reduce(
      (text, [ago, rating], index) => withReview(text, (reviews[index - 1]?.[0] ?? DAY) - ago, rating),
      "",
    );
  const histories = [history([9, 3], [8, 3], [7, 3], [2, 1], [2, 3]), history([1, 1], [1, 1], [1, 3])];
  const states = { a: learned({ stability: 42, dueDay: DAY + 2 }), b: learned({ stability: 10.5, dueDay: DAY - 1 }) };
  [states.a.history, states.b.history] = histories;
  const cards = [card("a", { tags: ["maps"] }), card("b", { tags: ["defer"] }), card("c", { tags: ["defer"] })];
  expect(statisticsOf(cards, histories, learner(states), DAY)).toMatchObject({
    reviews: 8,
    streak: 2,
    longestStreak: 3,
    retention: { correct: 2, total: 3 },
    forecast: [1, 0, 1, ...Array(11).fill(0)],
    tags: [
      { tag: "maps", mastery: 1 },
      { tag: "defer", mastery: 0.25, seen: 1, cards: 2 },
    ],
    weakest: ["defer", "maps"],
  });
});
