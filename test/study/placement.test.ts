import { expect, test } from "vitest";
import { answerOf } from "../../src/deck/outcome.ts";
import { Progress } from "../../src/progress/progress.ts";
import { seededRandom } from "../../src/study/mix.ts";
import { answerPlacement, startPlacement } from "../../src/study/placement.ts";
import { applyEvent } from "../../src/study/schedule.ts";
import { learnerDay, planFor } from "../../src/study/scope.ts";
import { scratch } from "../support/command.ts";
import { cardsOfKind, cardThat, recallCard, refTo } from "../support/decks.ts";

const NOW = Date.parse("2026-06-01T12:00Z");
const fails = ({ outcome }) => outcome.type === "compile-error";
const twins = cardsOfKind("compiles")
  .filter(({ variants }) => variants.some(fails) && !variants.every(fails))
  .slice(0, 3)
  .map((card, index) => ({ ...card, id: "abc"[index] }));
const right = ({ variant }) =>
  fails(variant) ? { type: "compile-error", line: variant.outcome.line } : { type: "compiles" };

function place(cards, reply) {
  const progress = new Progress(scratch(), applyEvent);
  const scope = { decks: [{ cards: cards.map((card) => refTo(card)) }] };
  const world = { learner: progress, now: NOW, random: seededRandom("placement") };
  const asked = [];
  let round = startPlacement(scope, world);
  while (round.queue.length > 0) {
    const [{ question }] = round.queue;
    const earlier = asked.filter(({ ref }) => ref === question.ref).length;
    asked.push(question);
    const [after, change] = answerPlacement(round, reply(question, earlier), world);
    if (change) progress.record(change);
    round = after;
  }
  return { progress, round, asked, scope, again: startPlacement(scope, world) };
}

test("two variants right make a card known, and one that is missed at either stays new and is not tried again", () => {
  const { progress, round, asked, scope, again } = place(twins, (question, earlier) =>
    earlier < { a: 2, b: 1, c: 0 }[question.ref.id] ? right(question) : { type: "unknown" },
  );
  expect([round.known, round.missed, asked.length, again.cards]).toEqual([1, 2, 5, 0]);
  const answers = asked.filter(({ ref }) => ref.id === "a").map(({ variant }) => answerOf(variant.outcome));
  expect(new Set(answers).size).toBe(2);
  const { memory } = progress.stateOf("mine", "a");
  expect(memory.dueDay - learnerDay(progress, NOW)).toBeGreaterThan(5);
  expect(memory.seen.replaceAll("0", "")).toBe("11");
  progress.set("new-per-day", 2);
  expect(
    planFor(scope, progress, NOW)
      .fresh.map(({ id }) => id)
      .sort(),
  ).toEqual(["b", "c"]);
});

test("saying yes to everything places no card", () => {
  expect(place(twins, () => ({ type: "compiles" })).round.known).toBe(0);
});

test("a card without two programs is not asked", () => {
  expect(place([recallCard("r"), cardThat("compiles", "compiles")], right).asked).toEqual([]);
});
