/** test/fixtures/formats holds what each format version wrote. Add a folder for a new version; never change one. */
import { cpSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Progress } from "../../src/progress/progress.ts";
import { answerPlacement, startPlacement } from "../../src/study/placement.ts";
import { applyEvent } from "../../src/study/schedule.ts";
import { clockAt } from "../support/clock.ts";
import { doesit, scratch } from "../support/command.ts";
import { cardsOfKind, refTo } from "../support/decks.ts";

const VERSION_1 = join(import.meta.dirname, "../fixtures/formats/1");
const PLANNED = join(import.meta.dirname, "../fixtures/formats/1-planned/home");
const FOLDED = join(import.meta.dirname, "../fixtures/formats/1-folded/home");

test.each(["with its stores", "from its journals alone"])("a version 1 folder opens whole, %s", (how) => {
  const home = scratch();
  cpSync(join(VERSION_1, "home"), home, { recursive: true });
  if (how.includes("journals")) rmSync(join(home, "stores"), { recursive: true });
  const run = (...args) => doesit([...args, "--json"], { home, env: clockAt("2026-06-02T12:00Z") });
  expect(run("config")).toMatchObject({ status: 0, stderr: "" });
  expect(run("config").json()).toMatchObject({ retention: 0.85, rollover: 4 });
  expect(run("stats").json().reviews).toBe(3);
  expect(
    run("cards", "kept")
      .json()
      .map(({ kind, progress }) => ({ kind, ...progress })),
  ).toMatchObject([
    { kind: "compiles", status: "learned", reps: 1, stability: 8.2956, flag: "look again" },
    { kind: "prints", status: "learning", reps: 1, stability: 0.212 },
    { kind: "choice", status: "suspended", reps: 0 },
    { kind: "recall", status: "learned", reps: 1, stability: 2.3065 },
  ]);
});

test.each(["with its stores", "from its journals alone"])(
  "a folder with a fold and sized names opens whole, %s",
  (how) => {
    const home = scratch();
    cpSync(FOLDED, home, { recursive: true });
    if (how.includes("journals")) rmSync(join(home, "stores"), { recursive: true });
    const progress = new Progress(home, applyEvent);
    expect([progress.notices, progress.settings.retention, progress.pastReviews().length]).toEqual([[], 0.85, 4]);
    expect(progress.stateOf("kept", "fits")).toMatchObject({
      flag: "look again",
      memory: { reps: 1, stability: 8.2956 },
    });
    expect(progress.stateOf("kept", "loop")).toMatchObject({ flaggedVariant: "c082c195", memory: { reps: 2 } });
  },
);

test("the first release's journals always fold to the same file, and the schedule stays as it was", () => {
  const home = scratch();
  cpSync(join(VERSION_1, "home"), home, { recursive: true });
  const statesIn = (progress) => ["fits", "loop", "order", "zero"].map((card) => progress.stateOf("kept", card));
  const progress = new Progress(home, applyEvent, () => Date.parse("2027-01-20T12:00Z"));
  progress.set("theme", "mono");
  progress.close();
  const ofDecember = (folder) => readdirSync(join(folder, "journal")).filter((name) => name.startsWith("2026-12"));
  expect(ofDecember(home)).toEqual(ofDecember(FOLDED));
  rmSync(join(home, "stores"), { recursive: true });
  expect(statesIn(new Progress(home, applyEvent))).toEqual(statesIn(progress));
});

test.each(["with its stores", "from its journals alone"])(
  "a folder with a plan, a quiz and a placement opens whole, %s",
  (how) => {
    const home = scratch();
    cpSync(PLANNED, home, { recursive: true });
    if (how.includes("journals")) rmSync(join(home, "stores"), { recursive: true });
    const progress = new Progress(home, applyEvent);
    expect([progress.notices, progress.settings.plan]).toEqual([[], { decks: ["kept"], from: 20_605, by: 20_612 }]);
    expect(progress.quizzes()).toMatchObject([
      {
        seed: "s",
        questions: [
          ["kept", "fits", false],
          ["kept", "loop", null],
        ],
      },
    ]);
    expect(progress.stateOf("kept", "fits")).toMatchObject({
      placement: "known",
      history: "20605E",
      memory: { stability: 8.2956, seen: "11" },
    });
    expect(progress.stateOf("kept", "loop")).toEqual({ placement: "missed" });
  },
);

test("what is written now holds only what the first release reads, and its stores tell that release to replay", () => {
  const home = scratch();
  const progress = new Progress(home, applyEvent);
  const [scope, world] = [
    { decks: [{ cards: cardsOfKind("compiles", 1).map((card) => refTo(card)) }] },
    { learner: progress, now: Date.now(), random: () => 0 },
  ];
  progress.record(answerPlacement(startPlacement(scope, world), { type: "unknown" }, world)[1]);
  progress.set("plan", { decks: ["mine"], from: 1, by: 8 });
  progress.keepQuiz({ at: 0, day: 0, seed: "s", seconds: 1, questions: [] });
  progress.close();
  const read = (folder, name) => readFileSync(join(home, folder, name), "utf8");
  const [header, ...events] = read("journal", readdirSync(join(home, "journal"))[0])
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(header.version).toBe(1);
  expect(events.map(({ type, deck }) => `${type} ${deck}`)).toEqual(["bury mine", "set _settings", "set _settings"]);
  const stores = readdirSync(join(home, "stores")).filter((name) => name.endsWith(".json"));
  expect(
    stores
      .map((name) => JSON.parse(read("stores", name)))
      .map(({ version, snapshot }) => [version, snapshot.positions, snapshot.rows]),
  ).toEqual([
    [1, {}, []],
    [1, {}, []],
  ]);
});

test("a store of the first release still shows that a journal has been lost", () => {
  const home = scratch();
  cpSync(join(VERSION_1, "home"), home, { recursive: true });
  rmSync(join(home, "journal"), { recursive: true });
  expect(new Progress(home, applyEvent).notices).toEqual([expect.stringContaining("missing or cut short")]);
});

test("version 1 quiz reports are summed", () => {
  const reports = ["report.json", "report.md"].map((name) => join(VERSION_1, name));
  expect(doesit(["report", ...reports, "--json"], { home: scratch() }).json()).toMatchObject({
    reports: 2,
    correct: 0,
    total: 6,
  });
});

test.each(["latin1", "utf16le"])("a Markdown report that was annotated and saved as %s still reads", (encoding) => {
  const text = `Déjà vu\n${readFileSync(join(VERSION_1, "report.md"), "utf8")}`.replaceAll("\n", " \r\n");
  const cwd = scratch({ "r.md": Buffer.from(text, encoding) });
  expect(doesit(["report", "r.md", "--json"], { home: scratch(), cwd }).json().total).toBe(3);
});
