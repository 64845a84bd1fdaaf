import { cpSync, existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { createEmptyCard, fsrs, GenSeedStrategyWithCardId, StrategyMode } from "ts-fsrs";
import { expect, test } from "vitest";
import { eachReview } from "../../src/progress/history.ts";
import { Progress } from "../../src/progress/progress.ts";
import { seededRandom } from "../../src/study/mix.ts";
import { applyEvent } from "../../src/study/schedule.ts";
import { Sitting } from "../../src/study/sitting.ts";
import { scratch } from "../support/command.ts";
import { cardsOfKind, recallCard, refTo } from "../support/decks.ts";

const HOUR = 3_600_000;
const START = Date.parse("2026-01-01T12:00Z");
const IDS = ["a", "constructor", "__proto__"];

const open = (home) => new Progress(home, applyEvent);
const statesOf = (progress, ids = IDS) => JSON.parse(JSON.stringify(ids.map((id) => progress.stateOf("mine", id))));
const review = (card, at, rating) => ({ type: "review", deck: "mine", card, at, rating, shift: 0 });

function replayed(home) {
  const copy = scratch();
  if (existsSync(join(home, "journal"))) cpSync(join(home, "journal"), join(copy, "journal"), { recursive: true });
  return open(copy);
}

const answers = (hours) => fc.record({ card: fc.constantFrom(...IDS), rating: fc.integer({ min: 1, max: 4 }), hours });
const runs = (hours) =>
  fc.array(fc.oneof({ arbitrary: answers(hours), weight: 4 }, fc.constantFrom("undo", "restart", "crash")), {
    maxLength: 25,
    size: "max",
  });

/** Plays a run, and gives the reviews that should count. */
function play(home, steps) {
  let [progress, now, undoable] = [open(home), START, 0];
  const kept = [];
  for (const step of steps) {
    if (step === "undo") {
      progress.undo(now);
      if (undoable > 0) kept.pop();
      undoable = Math.max(0, undoable - 1);
    } else if (typeof step === "string") {
      if (step === "restart") progress.close();
      [progress, undoable] = [open(home), 0];
    } else {
      now += step.hours * HOUR;
      kept.push(review(step.card, now, step.rating));
      progress.record(kept.at(-1));
      undoable++;
    }
  }
  progress.close();
  return { progress, kept };
}

test("for any answers, undos and restarts, even under a clock set back, the stores equal a replay of the journals", () => {
  fc.assert(
    fc.property(runs(fc.integer({ min: -200, max: 400 })), (steps) => {
      const home = scratch();
      const { progress, kept } = play(home, steps);
      const reopened = open(home);
      expect(reopened.notices).toEqual([]);
      expect(statesOf(reopened)).toEqual(statesOf(progress));
      expect(statesOf(replayed(home))).toEqual(statesOf(progress));
      expect(reopened.pastReviews()).toHaveLength(kept.length);
    }),
    { seed: 7, numRuns: 60 },
  );
});

test("for any answers, undos and restarts, the schedule is that of ts-fsrs called directly", () => {
  const scheduler = fsrs({ enable_fuzz: true, learning_steps: ["1m"], relearning_steps: ["1m"] });
  scheduler.useStrategy(StrategyMode.SEED, GenSeedStrategyWithCardId("id"));
  fc.assert(
    fc.property(runs(fc.integer({ min: 0, max: 400 })), (steps) => {
      const home = scratch();
      const { kept } = play(home, steps);
      const progress = open(home);
      for (const id of new Set(kept.map(({ card }) => card))) {
        const { stability, difficulty, reps, lapses, due } = kept
          .filter(({ card }) => card === id)
          .reduce(
            (card, { at, rating }) => scheduler.next(Object.assign(card, { id }), at, rating).card,
            createEmptyCard(START),
          );
        const dueDay = Math.floor(due.getTime() / (24 * HOUR));
        expect(progress.stateOf("mine", id).memory).toMatchObject({ stability, difficulty, reps, lapses, dueDay });
      }
    }),
    { seed: 8, numRuns: 60 },
  );
});

test("two machines that copy their folders over each other in any order reach the same schedule", () => {
  const run = runs(fc.integer({ min: 0, max: 100 }));
  fc.assert(
    fc.property(run, run, run, (first, second, third) => {
      const [laptop, desktop] = [scratch(), scratch()];
      const { kept: a } = play(laptop, first);
      cpSync(laptop, desktop, { recursive: true });
      const [{ kept: b }, { kept: c }] = [play(laptop, second), play(desktop, third)];
      cpSync(desktop, laptop, { recursive: true });
      cpSync(laptop, desktop, { recursive: true });
      rmSync(join(desktop, "stores/settings.json"), { force: true });
      expect(statesOf(open(laptop))).toEqual(statesOf(replayed(laptop)));
      expect(statesOf(open(desktop))).toEqual(statesOf(open(laptop)));
      expect(open(laptop).pastReviews()).toHaveLength(a.length + b.length + c.length);
    }),
    { seed: 9, numRuns: 25 },
  );
});

test("placements, quizzes, plans and variants survive restarts, crashes and a merge in either direction", () => {
  const card = fc.constantFrom(...IDS, "né 😀", 'a"\\b');
  const variant = fc.option(fc.integer({ min: -1, max: 5 }), { nil: undefined });
  const answerKey = fc.constantFrom(undefined, "aaaa0000bbbb1111cccc0000", "cccc0000aaaa0000");
  const durationMs = fc.constantFrom(undefined, 0, 1234.5, -3, 1e12);
  const change = fc.oneof(
    fc.record({
      type: fc.constant("review"),
      card,
      rating: fc.integer({ min: 1, max: 4 }),
      shift: fc.constant(0),
      variant,
      answerKey,
      durationMs,
      placedWith: variant,
    }),
    fc.record({ type: fc.constant("bury"), card, untilDay: fc.constant(1), missedPlacement: fc.boolean() }),
    fc.record({ type: fc.constant("summon"), card }),
    fc.record({ type: fc.constant("suspend"), card, on: fc.boolean() }),
    fc.constantFrom(...["quiz", "plan", "undo", "restart", "crash"].map((type) => ({ type }))),
  );
  const run = fc.array(fc.tuple(change, fc.integer({ min: -50, max: 100 })), { maxLength: 12, size: "max" });
  const everything = (progress) =>
    JSON.parse(
      JSON.stringify([
        statesOf(progress, [...IDS, "né 😀", 'a"\\b']),
        progress.quizzes(),
        progress.settings,
        progress.summonedIn("mine").sort(),
        progress.histories().sort(),
      ]),
    );
  const act = (home, steps, seed) => {
    let [now, quizzes] = [START, 0];
    const start = () => new Progress(home, applyEvent, () => now);
    let progress = start();
    for (const [step, hours] of steps) {
      now += hours * HOUR;
      if (step.card) progress.record({ ...step, deck: "mine", at: now });
      else if (step.type === "undo") progress.undo(now);
      else if (step.type === "plan") progress.set("plan", { decks: [seed], from: 1, by: 60 + hours });
      else if (step.type === "quiz") {
        progress.keepQuiz({
          at: now,
          day: 1,
          seed: `${seed}${quizzes++}`,
          seconds: 1,
          questions: [["mine", "a", null]],
        });
      } else {
        if (step.type === "restart") progress.close();
        progress = start();
      }
    }
    progress.close();
    expect(everything(open(home))).toEqual(everything(progress));
    return quizzes;
  };
  fc.assert(
    fc.property(run, run, (first, second) => {
      const [laptop, desktop, kept] = [scratch(), scratch(), scratch()];
      const quizzes = act(laptop, first, "laptop") + act(desktop, second, "desktop");
      cpSync(laptop, kept, { recursive: true });
      cpSync(desktop, laptop, { recursive: true });
      cpSync(kept, desktop, { recursive: true });
      const merged = open(laptop);
      expect(everything(merged)).toEqual(everything(replayed(laptop)));
      expect(everything(open(desktop))).toEqual(everything(merged));
      expect([merged.notices, merged.quizzes().length]).toEqual([[], quizzes]);
      const told = [];
      for (const history of merged.histories()) eachReview(history, (day, right) => told.push(`${day} ${right}`));
      const reviews = merged.pastReviews().map(({ at, rating }) => `${Math.floor(at / (24 * HOUR))} ${rating > 1}`);
      expect(told.sort()).toEqual(reviews.sort());
    }),
    { seed: 11, numRuns: 40 },
  );
});

test("undoing any steps of a session restores each earlier schedule exactly", () => {
  const cards = [...cardsOfKind("compiles", 3), recallCard("r")].map((card) => refTo(card));
  const ids = cards.map(({ id }) => id);
  const actions = fc.constantFrom(
    ...["compiles", "unknown", "shown"].map((type) => ({ type: "answer", answer: { type } })),
    ...[1, 2, 3, 4].map((rating) => ({ type: "grade", rating })),
    ...["bury", "suspend"].map((type) => ({ type })),
    { type: "flag", note: "odd" },
  );
  fc.assert(
    fc.property(fc.array(actions, { maxLength: 30, size: "max" }), fc.boolean(), (steps, cram) => {
      const home = scratch();
      const progress = open(home);
      const sitting = new Sitting(cards, cram, { progress, clock: () => START, random: seededRandom("s") });
      const earlier = [];
      for (const action of steps) {
        const [{ undo }, states] = [sitting.session, statesOf(progress, ids)];
        sitting.act(action);
        if (sitting.session.undo !== undo) earlier.push(states);
      }
      if (cram) expect(progress.pastReviews()).toEqual([]);
      for (const states of earlier.toReversed()) {
        sitting.act({ type: "undo" });
        expect(statesOf(progress, ids)).toEqual(states);
      }
      expect(statesOf(replayed(home), ids)).toEqual([{}, {}, {}, {}]);
    }),
    { seed: 10, numRuns: 80 },
  );
});

test("a later change of retention leaves earlier reviews as they were scheduled", () => {
  const home = scratch();
  const progress = open(home);
  progress.record(review("a", START, 4));
  progress.set("retention", 0.75);
  progress.record(review("constructor", START, 4));
  const [before, after] = statesOf(replayed(home));
  expect([before, after]).toEqual(statesOf(progress).slice(0, 2));
  expect(after.memory.dueDay).toBeGreaterThan(before.memory.dueDay + 20);
});

test("imported history goes before later reviews, and is not added twice", () => {
  const home = scratch();
  const progress = open(home);
  progress.record(review("a", START, 3));
  const past = [{ deck: "mine", card: "a", at: START - 240 * HOUR, rating: 1 }];
  expect([progress.importReviews(past), progress.importReviews(past), open(home).importReviews(past)]).toEqual([
    1, 0, 0,
  ]);
  expect(progress.stateOf("mine", "a").memory).toMatchObject({ reps: 2, phase: "review" });
  expect(statesOf(replayed(home))).toEqual(statesOf(progress));
});
