import fc from "fast-check";
import { expect, test } from "vitest";
import { readinessOf } from "../../src/study/readiness.ts";
import { bestSettingsFor, outcome, planOf, SimulatedLearner, START } from "../support/simulation.ts";

const planned = (cards, days, seed = 0) => new SimulatedLearner({ cards, settings: { plan: planOf(days) }, seed });
const readiness = (learner, day) => readinessOf([learner], learner, START + day);

test("whichever days are missed, but for the last two, every card is met, and reviewed on a later day", () => {
  const plans = fc.record({
    cards: fc.integer({ min: 1, max: 40 }),
    days: fc.integer({ min: 2, max: 25 }),
    missed: fc.array(fc.nat(22), { maxLength: 12 }),
    seed: fc.nat(999),
  });
  fc.assert(
    fc.property(plans, ({ cards, days, missed, seed }) => {
      const skipped = missed.filter((day) => day < days - 2);
      const { states } = planned(cards, days, seed).studyUntil(START + days, skipped);
      expect([...states.values()].filter(({ memory }) => memory.lastDay > memory.firstDay)).toHaveLength(cards);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test("a day's share shrinks by one with each card, in whatever order they are done, and ends", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 30 }), fc.integer({ min: 1, max: 12 }), fc.nat(99), (cards, days, pick) => {
      const learner = planned(cards, days, pick);
      for (let day = START; day < START + days; day++) {
        for (let left = learner.waiting(day).length; left > 0; left--) {
          learner.learn(learner.waiting(day)[pick % left], day);
          expect(learner.waiting(day)).toHaveLength(left - 1);
        }
      }
    }),
    { seed: 2, numRuns: 40 },
  );
});

test("a plan gives higher recall on the day than the best settings do with as many reviews", () => {
  const [scenario, seeds] = [{ cards: 60, days: 14 }, [1, 2, 3]];
  const plan = outcome(scenario, { plan: planOf(scenario.days) }, seeds);
  const best = outcome(scenario, bestSettingsFor(plan.reviews, scenario, [1]), seeds);
  expect(best.reviews).toBeGreaterThan(plan.reviews * 0.95);
  expect(plan.recall).toBeGreaterThan(best.recall);
});

test("the forecast is near what a learner who follows the plan comes to", () => {
  const { recall, minutesPerDay, recallWithoutStudy } = readiness(planned(100, 10), 0);
  const real = outcome({ cards: 100, days: 10 }, { plan: planOf(10) }, [1, 2, 3]);
  expect(Math.abs(recall - real.recall)).toBeLessThan(0.015);
  // An answer and its explanation are taken to need 45 seconds.
  expect(Math.abs((minutesPerDay * 10) / (real.reviews * 0.75) - 1)).toBeLessThan(0.15);
  expect(recallWithoutStudy).toBe(0);
});

test("a missed day shows as behind and raises the pace, and doing the new share is on track again", () => {
  const [kept, lapsed] = [planned(90, 9).studyUntil(START + 2), planned(90, 9).studyUntil(START + 2, [1])];
  expect([readiness(kept, 2).onTrack, readiness(lapsed, 2).onTrack]).toEqual([true, false]);
  expect(readiness(lapsed, 2).fresh).toBeGreaterThan(readiness(kept, 2).fresh);
  for (const card of lapsed.waiting(START + 2)) lapsed.learn(card, START + 2);
  expect([readiness(lapsed, 2).onTrack, readiness(lapsed, 3).onTrack]).toEqual([true, true]);
});

test("a learner who does each day's share is never called behind", () => {
  const learner = planned(50, 12);
  for (let day = 0; day < 12; day++) {
    expect(readiness(learner, day).onTrack).toBe(true);
    for (const card of learner.waiting(START + day)) learner.learn(card, START + day);
  }
});

test("after its day a plan is gone, and the daily limits hold again", () => {
  const learner = planned(90, 3);
  expect([0, 3, 4].map((day) => readiness(learner, day)?.daysLeft)).toEqual([3, 0, undefined]);
  expect([2, 4].map((day) => learner.waiting(START + day).length)).toEqual([90, 10]);
});
