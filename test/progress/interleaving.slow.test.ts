/**
 * Three folders, with terminals that answer, undo, fold and crash, and copies between them. Any step can be broken
 * into, at any of its file operations, by another step or by a crash.
 */
import { join } from "node:path";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { headerLine } from "../../src/progress/journal.ts";
import { Progress } from "../../src/progress/progress.ts";
import { byCard, replay, UNTOUCHED } from "../../src/progress/replay.ts";
import { applyEvent } from "../../src/study/schedule.ts";
import { DAY } from "../../src/system/days.ts";
import { scratch } from "../support/command.ts";

const hooks = vi.hoisted(() => ({ beforeFileOperation: () => {} }));
vi.mock("node:fs", async (original) => {
  const real = await original();
  const watched = ["openSync", "readdirSync", "readFileSync", "renameSync", "rmSync", "statSync", "writeFileSync"].map(
    (name) => [
      name,
      (...args) => {
        hooks.beforeFileOperation();
        return real[name](...args);
      },
    ],
  );
  return { ...real, ...Object.fromEntries(watched), fsyncSync: () => {}, fdatasyncSync: () => {} };
});
const fs = await vi.importActual("node:fs");

const RUNS = Number(process.env.DOESIT_TEST_RUNS ?? 30);
const CARDS = [
  ["one", "a"],
  ["one", "b"],
  ["two", "a"],
];
const TUNING = { retention: 0.9 };

const filesIn = (home, folder) =>
  fs
    .readdirSync(join(home, folder))
    .filter((name) => /\.jsonl?$/.test(name))
    .map((name) => join(folder, name));

/** Read without the code under test. */
function eventsIn(home) {
  const lines = filesIn(home, "journal").flatMap((file) => fs.readFileSync(join(home, file), "utf8").split("\n"));
  const events = lines.filter((line) => line.includes('{"id"')).map((line) => JSON.parse(line));
  return new Map(events.map((event) => [event.at, { ...event, tuning: TUNING }]));
}

class World {
  now = Date.parse("2026-01-20T12:00Z");
  /** `owed` has the time of each change that the folder has acknowledged or been given; no two have the same. */
  machines = [0, 1, 2].map(() => {
    const home = scratch();
    for (const folder of ["journal", "stores"]) fs.mkdirSync(join(home, folder));
    return { home, owed: new Set(), terminals: [], busy: new Set() };
  });
  /** For each pair of folders, the journals that both had after their last sync. */
  synced = new Map();

  open(machine) {
    return new Progress(machine.home, applyEvent, () => this.now);
  }

  /** A terminal does one thing at a time, and one that throws has died. */
  inTerminal({ on, terminal }, act) {
    const machine = this.machines[on];
    if (machine.busy.has(terminal)) return;
    machine.busy.add(terminal);
    try {
      const session = machine.terminals[terminal] ?? { progress: this.open(machine), undoable: 0 };
      machine.terminals[terminal] = undefined;
      if (act(session, machine) !== "ended") machine.terminals[terminal] = session;
    } finally {
      machine.busy.delete(terminal);
    }
  }

  review({ card, rating }) {
    this.now += 60_000;
    return { type: "review", at: this.now, deck: CARDS[card][0], card: CARDS[card][1], rating, shift: 0 };
  }

  answer(step) {
    this.inTerminal(step, (session, { owed }) => {
      const review = this.review(step);
      session.progress.record(review);
      session.undoable++;
      owed.add(review.at);
    });
  }

  undo(step) {
    this.inTerminal(step, (session, { owed }) => {
      if (session.undoable === 0) return;
      const at = ++this.now;
      session.progress.undo(at);
      session.undoable--;
      owed.add(at);
    });
  }

  import(step) {
    this.inTerminal(step, (session, { owed }) => {
      const { deck, card, at, rating } = this.review(step);
      const past = { deck, card, at: at - 400 * DAY, rating };
      session.progress.importReviews([past]);
      session.undoable = 0;
      owed.add(past.at);
    });
  }

  quit(step) {
    this.inTerminal(step, ({ progress }) => {
      progress.close();
      return "ended";
    });
  }

  /** A whole session, which folds as it ends. */
  study(step) {
    this.answer(step);
    this.quit(step);
  }

  /** A whole session of the first release, whose journal has no size in its name. */
  studyWithFirstRelease(step) {
    const { home, owed } = this.machines[step.on];
    const review = this.review(step);
    const name = `${new Date(review.at).toISOString().slice(0, 10)}-${review.at.toString(16)}.jsonl`;
    const line = JSON.stringify({ id: `${review.at}.1`, ...review });
    fs.writeFileSync(join(home, "journal", name), `${headerLine(TUNING)}${line}\n`);
    owed.add(review.at);
  }

  kill({ on, terminal }) {
    this.machines[on].terminals[terminal] = undefined;
  }

  wait({ days }) {
    this.now += days * DAY;
  }

  /** In place, as cp does, or by renaming, as rsync does. A copy that is stopped early brings only some files. */
  copy({ on, other, inPlace, only }) {
    const [from, to] = [this.machines[on], this.machines[(on + other) % 3]];
    const files = [...filesIn(from.home, "journal"), ...filesIn(from.home, "stores")];
    for (const file of files.filter((_, index) => only === null || (only >> (index % 8)) & 1)) {
      if (!inPlace) fs.rmSync(join(to.home, file), { force: true });
      fs.writeFileSync(join(to.home, file), fs.readFileSync(join(from.home, file)));
    }
    if (only === null) for (const at of from.owed) to.owed.add(at);
  }

  /** Both ways, with removals, as a sync tool or git does. */
  sync({ on, other }) {
    const pair = [on, (on + other) % 3].sort();
    const sides = pair.map((index) => this.machines[index]);
    const lists = sides.map(({ home }) => filesIn(home, "journal"));
    const before = this.synced.get(pair.join()) ?? [];
    for (const [side, { home }] of sides.entries()) {
      for (const file of lists[side].filter((name) => !lists[1 - side].includes(name))) {
        if (before.includes(file)) fs.rmSync(join(home, file));
        else fs.copyFileSync(join(home, file), join(sides[1 - side].home, file));
      }
    }
    this.synced.set(pair.join(), filesIn(sides[0].home, "journal"));
    for (const at of sides.flatMap(({ owed }) => [...owed])) for (const { owed } of sides) owed.add(at);
  }

  /** After `after` file operations, the process dies or the other step happens. */
  play({ step, interruption }) {
    let [operations, crashed] = [0, false];
    const interrupt = () => {
      if (crashed) throw new Error("crashed");
      if (operations++ !== interruption?.after) return;
      crashed = interruption.by === "crash";
      if (crashed) throw new Error("crashed");
      this[interruption.by.type](interruption.by);
    };
    hooks.beforeFileOperation = interrupt;
    try {
      this[step.type](step);
    } catch (error) {
      if (!crashed) throw error;
    } finally {
      hooks.beforeFileOperation = () => {};
    }
    if (crashed) this.kill(step);
  }

  expectNothingLost() {
    for (const { home, owed } of this.machines) {
      const held = eventsIn(home);
      expect([...owed].filter((at) => !held.has(at))).toEqual([]);
    }
  }

  /** The schedule is that of each event counted once, whatever the stores say. */
  expectRightSchedule(machine) {
    const progress = this.open(machine);
    const history = byCard(eventsIn(machine.home).values());
    const states = CARDS.map(([deck, card]) => progress.stateOf(deck, card));
    const expected = CARDS.map(
      ([deck, card]) => replay(UNTOUCHED, history.get(deck)?.get(card) ?? [], applyEvent).state,
    );
    expect(states).toEqual(expected);
    expect(progress.pastReviews()).toHaveLength(states.reduce((sum, { memory }) => sum + (memory?.reps ?? 0), 0));
    return { states, notices: progress.notices };
  }
}

function steps(wholeCopies) {
  const weights = {
    answer: 5,
    study: 5,
    copy: 4,
    sync: 2,
    quit: 2,
    wait: 3,
    undo: 2,
    kill: 1,
    import: 1,
    studyWithFirstRelease: 1,
  };
  const step = fc.record({
    type: fc.constantFrom(...Object.entries(weights).flatMap(([type, weight]) => Array(weight).fill(type))),
    on: fc.constantFrom(0, 0, 1, 2),
    other: fc.constantFrom(1, 2),
    terminal: fc.constantFrom(0, 1),
    card: fc.nat(CARDS.length - 1),
    rating: fc.constantFrom(1, 2, 3, 4),
    days: fc.constantFrom(1, 9, 40),
    inPlace: fc.boolean(),
    only: wholeCopies ? fc.constant(null) : fc.option(fc.nat(255), { freq: 2 }),
  });
  const interruption = fc.record({ after: fc.nat(45), by: fc.oneof(fc.constant("crash"), step, step) });
  return fc.array(fc.record({ step, interruption: fc.option(interruption, { freq: 4 }) }), {
    maxLength: 50,
    size: "max",
  });
}

test.each([
  ["whole", true, 11],
  ["stopped early", false, 12],
])(
  "with copies that are %s, no interleaving loses an answer or counts one twice",
  (_, wholeCopies, seed) => {
    let folded = 0;
    fc.assert(
      fc.property(steps(wholeCopies), (moves) => {
        const world = new World();
        for (const move of moves) {
          world.play(move);
          world.expectNothingLost();
          if (["copy", "sync", "quit"].includes(move.step.type))
            world.expectRightSchedule(world.machines[move.step.card]);
        }
        for (const machine of world.machines) {
          const { notices } = world.expectRightSchedule(machine);
          if (wholeCopies) expect(notices).toEqual([]);
        }
        for (const on of [0, 1, 2, 0]) world.copy({ on, other: 1, inPlace: true, only: null });
        const [first, ...others] = world.machines.map((machine) => world.expectRightSchedule(machine).states);
        expect(others).toEqual([first, first]);
        if (filesIn(world.machines[0].home, "journal").some((file) => file.includes("folded"))) folded++;
      }),
      { seed, numRuns: RUNS, unbiased: true },
    );
    expect(folded).toBeGreaterThan(RUNS / 4);
  },
  RUNS * 4000,
);
